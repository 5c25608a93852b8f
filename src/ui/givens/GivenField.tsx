import { type ReactNode, useEffect, useId, useRef } from "react";
import type { Scenario } from "../../scenario/scenario";
import { changeScenario } from "../../state/edits";
import { useDrafts } from "../../state/givensForm";
import { getState } from "../../state/store";

interface GivenFieldProps {
  label: string;
  /** What its draft is kept under, if not its label. */
  name?: string;
  /** What a scenario has for this field. */
  textOf(scenario: Scenario): string;
  /** The change that a text asks for, or what is wrong with it. */
  read(text: string, before: Scenario): Partial<Scenario> | string;
  scenario: Scenario;
  placeholder?: string;
  /** What is wrong with the value in use. */
  fault?: string;
  /** Stands beside the field while nothing is wrong. */
  children?: ReactNode;
}

/**
 * What is typed stays, as it was written, until something else changes the value. While it cannot be read the value
 * is what it was before the typing began, and not what a part of the text happened to say.
 */
export function GivenField({
  label,
  name = label,
  textOf,
  read,
  scenario,
  placeholder,
  fault,
  children,
}: GivenFieldProps): ReactNode {
  const typing = useRef<{ before: Scenario; after: Scenario; touched: (keyof Scenario)[] } | null>(null);
  const id = useId();
  const value = textOf(scenario);
  const kept = useDrafts((drafts) => drafts[name]);
  const draft = kept?.standsFor === value ? kept : undefined;
  useEffect(() => {
    if (kept !== draft) useDrafts.setState({ [name]: undefined });
  }, [kept, draft, name]);

  const type = (text: string): void => {
    const now = getState().scenario;
    const before = typing.current?.after === now ? typing.current.before : now;
    const change = read(text, before);
    const refused = typeof change === "string";
    const touched = typing.current?.before === before ? typing.current.touched : [];
    const undone = Object.fromEntries(touched.map((key) => [key, before[key]]));
    const whole = refused ? undone : { ...undone, ...change };
    changeScenario(whole, before);
    const after = getState().scenario;
    typing.current = { before, after, touched: Object.keys(whole) as (keyof Scenario)[] };
    useDrafts.setState({ [name]: { text, standsFor: textOf(after), fault: refused ? change : undefined } });
  };
  const complaint = draft?.fault ?? fault;
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={complaint !== undefined}
        aria-describedby={id}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={draft?.text ?? value}
        placeholder={placeholder}
        onChange={({ target }) => type(target.value)}
        onFocus={({ target }) => complaint === undefined && target.select()}
        onBlur={() => (typing.current = null)}
      />
      <span id={id} className={complaint ? "complaint" : "fine"} aria-live={complaint ? "polite" : undefined}>
        {complaint ?? children}
      </span>
    </>
  );
}
