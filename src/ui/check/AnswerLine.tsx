import { type ReactNode, useId } from "react";
import type { Mark, Verdict } from "../../solution/check/marking";
import type { Blank, Question } from "../../solution/check/question";
import type { Line } from "../../solution/working/description";
import { askForHelp, typeAnswer } from "../../state/answerSheets";
import { useView } from "../../state/store";
import { counted } from "../../words/format";
import { LineValue } from "../step/LineValue";
import { Tex } from "../step/Tex";
import type { Check } from "./useCheck";

const SIGNS: Record<Verdict, string> = { right: "✓", follows: "↳", wrong: "✗", unsure: "?", unread: "?" };
const SPOKEN: Record<string, string> = {
  "\\Delta ": "Δ",
  "\\mu": "μ",
  "\\alpha": "α",
  "\\lambda": "λ",
  "^+": "⁺",
  "^2": "²",
};
const SUBSCRIPTS: Record<string, string> = { x: "ₓ", s: "ₛ" };

/** A line's symbol as plain text: Δx, αₓ, x⁺. */
export function plainSymbol({ symbol = "" }: Line): string {
  return symbol
    .replace(/\\Delta |\\[a-zA-Z]+|\^./g, (found) => SPOKEN[found] ?? "‖")
    .replace(/[{} ]/g, "")
    .replace(/_(.)/, (_, letter: string) => SUBSCRIPTS[letter] ?? ` ${letter}`);
}

function shapeOf({ exact }: Question, { id, value }: Line): string {
  if (value!.kind === "matrix") return `${value!.rows.length} × ${value!.rows.length}, row by row`;
  return counted(exact[id].length, "number");
}

interface AnswerLineProps {
  check: Check;
  blank: Blank;
  /** Missing while the field holds something other than what was checked. */
  mark?: Mark;
}

export function AnswerLine({ check: { question, sheet }, blank: { line, hint }, mark }: AnswerLineProps): ReactNode {
  const { id } = line;
  const [field, decimals, name] = [useId(), useView("decimals"), plainSymbol(line)];
  const [hinted, shown] = [sheet.hinted.includes(id), sheet.shown.includes(id)];
  return (
    <div className="answer-line" data-line={id} data-verdict={mark?.verdict}>
      <label htmlFor={field}>
        <Tex>{`${line.symbol} = {}`}</Tex>
      </label>
      <input
        id={field}
        name={id}
        aria-label={name}
        aria-invalid={mark?.verdict === "wrong"}
        aria-describedby={`${field}-mark`}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="go"
        maxLength={4000}
        placeholder={shapeOf(question, line)}
        value={sheet.typed[id] ?? ""}
        onChange={({ target }) => typeAnswer(question, id, target.value)}
        onPaste={(event) => {
          // A field of one line would run a pasted column together.
          const text = event.clipboardData.getData("text/plain").trim();
          if (!text.includes("\n")) return;
          event.preventDefault();
          const input = event.currentTarget;
          input.setRangeText(text.replace(/\s*[\r\n]\s*/g, " "), input.selectionStart!, input.selectionEnd!, "end");
          typeAnswer(question, id, input.value);
        }}
      />
      <span className="verdict-sign" aria-hidden>
        {mark && SIGNS[mark.verdict]}
      </span>
      <button
        type="button"
        className="link"
        data-term="hint"
        aria-label={`${hinted ? "Answer" : "Hint"} for ${name}`}
        aria-disabled={shown}
        // Tab goes from a line that is filled in to the next field, or the spaces of a vector would press this.
        tabIndex={sheet.typed[id] && (mark?.verdict ?? "right") === "right" ? -1 : undefined}
        onKeyDown={({ key, currentTarget }) => {
          if (/^[-\d.([]$/.test(key)) currentTarget.parentElement!.nextElementSibling?.querySelector("input")?.focus();
        }}
        onClick={({ currentTarget: { parentElement } }) => {
          if (!shown) askForHelp(question, id);
          requestAnimationFrame(() => parentElement!.scrollIntoView({ block: "nearest" }));
        }}
      >
        {hinted ? "Answer" : "Hint"}
      </button>
      <p id={`${field}-mark`} className={mark?.says === "Right." ? "unseen" : "answer-note"}>
        {mark?.says}
      </p>
      <div className="answer-help" aria-live="polite">
        {hinted && hint.formulas.map((tex) => <Tex key={tex}>{tex}</Tex>)}
        {hinted && hint.words && <p className="fine">{hint.words}</p>}
        {shown && (
          <p className="shown-answer">
            Answer: <LineValue analysis={question.solution.analysis} {...{ line, decimals }} />
          </p>
        )}
      </div>
    </div>
  );
}
