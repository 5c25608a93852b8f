import { type InputHTMLAttributes, type KeyboardEvent, type ReactNode, useState } from "react";
import { trim } from "../../geometry/tidy";
import { SCENARIO_KEYS } from "../../scenario/link/keys";
import type { Scenario } from "../../scenario/scenario";
import { changeScenario } from "../../state/edits";
import { getState } from "../../state/store";

interface SettingFieldProps extends InputHTMLAttributes<HTMLInputElement> {
  setting: keyof Scenario;
  value: string;
  /** What the up and down arrows add. */
  step?: number;
}

interface Draft {
  text: string;
  complaint?: string;
  /** The setting before the typing began. All that is typed is one undo step. */
  before: Partial<Scenario>;
}

const ARROWS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1 };
const THOUSANDS = /^\s*[1-9]\d{0,2},\d{3}\s*$/;

/**
 * A number that is read by the same rule as its key in a link, or with a decimal comma. It takes effect as it is
 * typed. Text that cannot be used brings back the earlier value, so that 1.5 does not leave the 1 that began it.
 */
export function SettingField({ setting, value, step, ...input }: SettingFieldProps): ReactNode {
  const [draft, setDraft] = useState<Draft | null>(null);
  const key = SCENARIO_KEYS[setting];
  const type = (text: string): void => {
    const before = draft?.before ?? { [setting]: getState().scenario[setting] };
    const [asDecimal, asWhole] = [".", ""].map((comma) => key.read(text.replace(",", comma)));
    // 1,000 is a thousand to some and one to others. A count of steps has no decimals.
    const read = !THOUSANDS.test(text) ? asDecimal : setting === "limit" ? asWhole : asWhole ? undefined : asDecimal;
    const needs = asDecimal && asWhole ? `Write ${asWhole} or ${asDecimal}.` : `Needs ${key.expected}.`;
    changeScenario(read === undefined ? before : { [setting]: read }, before);
    setDraft({ text, before, complaint: read === undefined ? needs : undefined });
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !draft?.complaint) setDraft(null);
    const direction = ARROWS[event.key];
    if (!direction || !step) return;
    event.preventDefault();
    const stepped = key.read(String(trim(Number(value) + direction * step)));
    if (stepped !== undefined) changeScenario({ [setting]: stepped }, setting);
    setDraft(null);
  };
  return (
    <>
      <input
        {...input}
        {...(step && { role: "spinbutton", "aria-valuenow": Number(value) })}
        autoComplete="off"
        value={draft?.text ?? value}
        aria-invalid={Boolean(draft?.complaint)}
        onChange={({ target }) => type(target.value)}
        onKeyDown={press}
        onBlur={() => setDraft(null)}
      />
      {draft?.complaint && (
        <span className="complaint" aria-live="polite">
          {draft.complaint}
        </span>
      )}
    </>
  );
}
