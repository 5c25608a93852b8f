import { messageOf } from "../../problem/inputError";
import { type Clause, readCondition } from "./condition";
import { kindsOf } from "./outline";
import { CAPTION_LIMITS, isTooLongToTypeset } from "./prose";

/** A caption, parted at its bold labels. Each text is Markdown, and empty if the caption has no such part. */
export interface Script {
  text: string;
  /** Whether it is past the limits, and so is shown as typed. */
  plain: boolean;
  question: string;
  answers: { text: string; right: boolean }[];
  task: string;
  doneWhen: Clause[];
  seen: string;
  /** The step after which a clicker goes on to the next scene. */
  lastStep: number | null;
  /** What could not be read, for the author. */
  mistakes: string[];
}

const TOO_LONG = `This caption is shown as typed, since it has more than ${CAPTION_LIMITS.characters.toLocaleString("en")} characters or ${CAPTION_LIMITS.formulas} formulas. Split it between scenes.`;
const LABEL = /^[ \t]*(?:\*\*|__)(predict|try|done when|seen|last step)(?::(?:\*\*|__)|(?:\*\*|__):)/i;
const ANSWER = /^[ \t]*[-*+] +\[([ x])\] +(.*)$/i;

/** Each line, with the label of the part that it is in. In code there are no labels and no answers. */
function linesOf(caption: string): { label: string; line: string; text: string; answer: RegExpExecArray | null }[] {
  const lines = caption.split("\n");
  let label = "";
  return kindsOf(lines).map((kind, at) => {
    const [whole = "", name] = (kind !== "code" && LABEL.exec(lines[at])) || [];
    const text = lines[at].slice(whole.length);
    label = name?.toLowerCase() ?? label;
    return { label, line: lines[at], text, answer: label === "predict" && kind !== "code" ? ANSWER.exec(text) : null };
  });
}

/** The caption with another last step, or with none. */
export function withLastStep(caption: string, step: number | null): string {
  const kept = linesOf(caption).filter(({ label, line, text }) => label !== "last step" || line === text);
  const rest = kept
    .map(({ line }) => line)
    .join("\n")
    .trimEnd();
  return step === null ? rest : `${rest}\n\n**Last step:** ${step}`.trimStart();
}

export function readScript(caption: string): Script {
  const lines = linesOf(caption);
  const part = (name: string): string =>
    lines
      .filter(({ label, answer }) => label === name && !answer)
      .map(({ line, text }) => (line === text ? line : `\n${text.trimStart()}`))
      .join("\n")
      .trim();
  const plain = isTooLongToTypeset(caption);
  const mistakes = plain ? [TOO_LONG] : [];

  let doneWhen: Clause[] = [];
  try {
    doneWhen = readCondition(part("done when"));
  } catch (error) {
    mistakes.push(`“Done when” is ignored: ${messageOf(error)}`);
  }
  const lastStep = /^(\d+)\.?$/.exec(part("last step"))?.[1];
  if (part("last step") && !lastStep) mistakes.push("“Last step” is ignored: it takes a whole number.");

  return {
    text: part(""),
    plain,
    question: part("predict"),
    answers: lines.flatMap(({ answer }) => (answer ? { text: answer[2].trim(), right: answer[1] !== " " } : [])),
    task: part("try"),
    doneWhen,
    seen: part("seen"),
    lastStep: lastStep ? Number(lastStep) : null,
    mistakes,
  };
}
