import { quote } from "../../source";
import type { Program } from "../../types";
import type { Draft } from "../5-statements/draft";

const asDigits = (text: string): string => text.replace(/[li]/gi, "1").replace(/o/gi, "0");
const stemOf = (key: string): string => key.replace(/\d[\d_]*$/, "");

/** Whether one slip of the fingers parts two names: a doubled letter, or in a word one lost, swapped or wrong. */
function isSlip(first: string, second: string): boolean {
  if (first.replace(/\D/g, "") !== second.replace(/\D/g, "")) return false;
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  if (long.replace(/(\D)\1/, "$1") === short) return true;
  let k = 0;
  while (k < short.length && short[k] === long[k]) k++;
  const [rest, longRest] = [short.slice(k), long.slice(k)];
  // A last letter often tells the members of a family apart, as in plantA and plantB.
  const isWrong = rest.length > 1 && rest.slice(1) === longRest.slice(1);
  const isSwapped = rest === longRest[1] + longRest[0] + longRest.slice(2);
  return /^[^\d_]{5}/.test(long) && (rest === longRest.slice(1) || isWrong || isSwapped);
}

/** Notes each name that looks like a mistyped number or another variable mistyped, and returns those notes. */
export function noteTypos({ source, names }: Draft, keys: string[], { objective, constraints }: Program): string[] {
  const bounds = keys.map(() => 0);
  const uses = objective.coefficients.map((cost) => Number(cost !== 0));
  for (const { coefficients } of constraints) {
    const terms = keys.flatMap((_, j) => (coefficients[j] ? [j] : []));
    for (const j of terms) (terms.length > 1 ? uses : bounds)[j]++;
  }
  const mentions = (j: number): number => uses[j] + bounds[j];
  const notesBefore = source.notes.length;
  keys.forEach((key, j) => {
    const { shown, at, declared } = names.get(key)!;
    // “var l8” or “l8 free” says that it is meant.
    if ((declared && bounds[j] === 0) || source.notes.length > notesBefore + 2) return;
    const [, digits, rest] = /^([lIOo\d]*)(.*)/.exec(shown)!;
    const before = /[\d.]*$/.exec(source.text.slice(Math.max(0, at - 20), at))![0];
    const isNumber =
      digits &&
      (rest ? names.has(rest.toLowerCase()) && mentions(j) === 1 : mentions(j) === 1 || !objective.coefficients[j]) &&
      (/\d/.test(digits) || (!declared && (before || digits === "O") && !/^[lI]$/.test(shown))) &&
      !keys.some((other) => other !== key && stemOf(other) === stemOf(key));
    const twin = keys.find(
      (other, k) =>
        uses[j] < 2 &&
        mentions(k) > 0 &&
        ((/\d/.test(other) && other < key && asDigits(other) === asDigits(key)) ||
          (mentions(j) === 1 && mentions(k) > 1 && isSlip(key, other))),
    );
    if (!isNumber && !twin) return;
    const meant = twin ? names.get(twin)!.shown : asDigits(digits) + rest;
    const whole = twin ? meant : before + meant;
    const splices = [{ start: at, end: at + shown.length, text: meant }];
    source.note(
      `Line ${source.place(at).line}: ${quote(shown)} is read as a variable of its own. Did you mean ${twin || rest ? "" : "the number "}${whole}?`,
      mentions(j) === 1 && source.text.startsWith(shown, at) ? [{ label: `Write ${whole}`, splices }] : [],
    );
  });
  return source.notes.slice(notesBefore);
}
