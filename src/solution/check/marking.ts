import { maxNorm } from "../../geometry/vector";
import { formatList } from "../../words/format";
import { proseInLetters } from "../working/letters";
import { moved, negated, type Numbers, type Slip, type SlipKind, withIdleRowsOf } from "./arithmetic";
import { beforeRounding, errorOf, isRightButShort, LEANINGS, rightEntries, roundingsLike } from "./digits";
import { type Question, rework } from "./question";
import { readAnswer, type Written } from "./readAnswer";

/**
 * "follows" is right for the student's own earlier lines, of which one is wrong. "unsure" has too few digits to tell.
 * Neither it nor "unread" is a cross.
 */
export type Verdict = "right" | "follows" | "wrong" | "unsure" | "unread";

export interface Mark {
  verdict: Verdict;
  says: string;
  /** The slips that `says` names. */
  slips?: SlipKind[];
  /** What was read. */
  values?: number[];
}

export type Marks = Record<string, Mark | undefined>;

/** Rounding on the way may put a right answer out by this share of its size. Past that, more digits are asked for. */
const NEAR = 0.01;
/** Past this share, the number of a usual slip is put down to the slip and not to rounding. */
const FAR = 0.25;
/** A student's roundings need not fall as any of those that are tried, so their effect is taken this many times. */
const MARGIN = 1.5;

/** One line of the student's, and those before it. */
interface Attempt {
  question: Question;
  id: string;
  answer: Written[];
  /** The earlier lines that are right, though perhaps rounded, and those that are not. */
  sound: Numbers;
  unsound: Numbers;
  /** The latter, as they may have been before they were rounded to be written down. */
  unrounded: Numbers[];
  /** The iterate as the student has it, and the slips that earlier lines were told of. */
  start: Numbers;
  named: Set<Slip>;
  /** This line's value as it comes out with more and more of the sound lines carried forward, from none. */
  candidates: number[][];
}

const matches = (answer: Written[], candidates: number[][]): boolean => rightEntries(answer, candidates).every(Boolean);

/** Whether rounding in the lines that were left blank could account for the answer. */
function couldBeRounding({ question, id, answer }: Attempt, given: Numbers): boolean {
  const centre = rework(question, { given }, id)[id];
  const isMajor = (line: string): boolean => question.blanks.some((each) => each.line.id === line && !each.minor);
  const results = roundingsLike(answer)
    .flatMap((round) =>
      [() => true, isMajor].map((isRounded) => {
        const written = (values: number[], line: string): number[] => (isRounded(line) ? values.map(round) : values);
        return rework(question, { given, written }, id)[id];
      }),
    )
    .filter((values) => values.every(Number.isFinite));
  const effect = Math.max(0, ...results.map((values) => maxNorm(moved(values, [-1], centre))));
  const isWithin = ({ value, unit, decimal }: Written, j: number): boolean =>
    Math.abs(value - centre[j]) <= MARGIN * effect + (decimal ? Math.min(unit, maxNorm(centre) / 10) : 0);
  return effect > 1e-9 * maxNorm(centre) && answer.every(isWithin);
}

/** The slips that give this answer. The likeliest are those of the lengths, or else those nearest to its line. */
function slipsIn(
  { question, id, answer, sound, unsound, start }: Attempt,
  error: number,
): Record<"fits" | "likeliest", Slip[]> {
  const order = Object.keys(question.rules);
  const placesOf = ({ rules }: Slip): number[] =>
    Object.keys(rules)
      .map((line) => order.indexOf(line))
      .filter((place) => place <= order.indexOf(id));
  const bases = [{ ...start, ...sound, ...unsound }, unsound].map((given) => ({
    given,
    lines: Object.entries(rework(question, { given }, id)),
  }));
  const toTheDigit: Slip[] = [];
  const near = question.slips.filter((slip) => {
    const places = placesOf(slip);
    if (places.length === 0) return false;
    const resultOf = ({ given, lines }: (typeof bases)[number]): number[] => {
      const before = Object.fromEntries(lines.slice(0, Math.min(...places)));
      return rework(question, { given: { ...before, ...given }, instead: slip.rules }, id)[id];
    };
    const result = resultOf(bases[0]);
    const left = errorOf(answer, result);
    if (!(left < error / 2)) return false;
    if (matches(answer, [result, resultOf(bases[1])])) toTheDigit.push(slip);
    return left <= Math.min(NEAR, error / 10);
  });
  const fits = toTheDigit.length > 0 ? toTheDigit : near;
  const placeOf = (slip: Slip): number => Math.min(Math.max(...placesOf(slip)), order.indexOf("length-x"));
  return { fits, likeliest: fits.filter((slip) => placeOf(slip) === Math.max(...fits.map(placeOf))) };
}

const IN_BRIEF: Record<SlipKind, string> = {
  sign: "a sign",
  sigma: "σ left out",
  tau: "τ left out",
  ratio: "the wrong blocking ratio",
  cap: "a length past the full step",
  lengths: "the other side’s length",
  residual: "a forgotten residual",
  scaling: "the wrong scaling",
  method: "another method’s rule",
};

function slipsInWords(found: Slip[]): Pick<Mark, "says" | "slips"> {
  const slips = [...new Set(found.map(({ kind }) => kind))];
  const list = formatList(slips.map((kind) => IN_BRIEF[kind]));
  return { slips, says: slips.length > 1 ? `Each of these slips gives your number: ${list}.` : (found[0]?.says ?? "") };
}

function entriesInWords(right: boolean[]): string {
  const off = [...right.keys()].filter((j) => !right[j]).map((j) => String(j + 1));
  return `${off.length > 1 ? "entries" : "entry"} ${formatList(off)}`;
}

function markOf(attempt: Attempt): Mark {
  const { question, id, answer, unsound, candidates, start, named } = attempt;
  const sound = { ...start, ...attempt.sound };
  if (matches(answer, candidates)) return { verdict: "right", says: "Right." };
  const valueWith = (given: Numbers): number[] => rework(question, { given }, id)[id];
  const isAstray = Object.keys(unsound).length > 0;
  const all = { ...sound, ...unsound };
  const upTo = (_: unknown, k: number, lines: [string, number[]][]): Numbers =>
    Object.fromEntries(lines.slice(0, k + 1));
  const own = isAstray ? [all, ...Object.entries(unsound).map(upTo)].map(valueWith) : candidates;
  const follows: Mark = { verdict: "follows", says: "This follows correctly from your lines above." };
  if (matches(answer, own)) return follows;

  const error = errorOf(answer, valueWith(all));
  const mayBeRounding = couldBeRounding(attempt, sound);
  if (mayBeRounding && errorOf(answer, valueWith(sound)) <= NEAR)
    return { verdict: "right", says: "Right, but for rounding on the way." };
  if (isAstray && error <= NEAR && couldBeRounding(attempt, all)) return follows;

  const right = rightEntries(answer, own);
  const turned = rightEntries(answer, own.map(negated));
  const { fits, likeliest: found } = slipsIn(attempt, error);
  if (fits.some((slip) => named.has(slip))) return { verdict: "follows", says: "This follows from the same slip." };
  if (
    isAstray &&
    fits.length === 0 &&
    matches(
      answer,
      attempt.unrounded.map((lines) => valueWith({ ...sound, ...lines })),
    )
  )
    return follows;
  fits.forEach((slip) => named.add(slip));
  if (found.length === 0 && right.every((isRight, j) => isRight || turned[j])) {
    const says = `A sign: look at ${answer.length > 1 ? entriesInWords(right) : "it"} again.`;
    found.push({ kind: "sign", says, rules: {} });
  }
  const { says, slips } = slipsInWords(found);
  if (mayBeRounding && (!says || error <= FAR)) {
    const advice = "Too rough to tell. Keep more digits on the way, or fill in the lines above as you rounded them.";
    return { verdict: "unsure", says: says ? `${says} Or it may be rounding: try with more digits.` : advice, slips };
  }
  const isShort = isRightButShort(answer, candidates) || isRightButShort(answer, own);
  if (says && !(isShort && answer.some(({ decimal }) => decimal))) return { verdict: "wrong", says, slips };
  if (isShort)
    return {
      verdict: "unsure",
      says: "Too few digits to tell. Give each number at least two, after any leading zeros.",
    };
  const where = right.some(Boolean) ? `: look at ${entriesInWords(right)} again` : "";
  const close = isAstray ? "Close to what your lines above give, but not" : "Close, but not right";
  const what = error <= NEAR ? `${close} to the digits given` : "Not right";
  return { verdict: "wrong", says: `${what}${where}.` };
}

/**
 * Marks what was typed, by the ids of the lines. Each line is judged against the working, and against what the
 * student's own earlier lines lead to. `start` is the iterate as the student rounded it at the end of the last step.
 */
export function mark(question: Question, typed: Record<string, string | undefined>, start: Numbers = {}): Marks {
  const { exact, blanks, letters } = question;
  const marks: Marks = {};
  const named = new Set<Slip>();
  const [sound, unsound]: Numbers[] = [{}, {}];
  const unrounded: Numbers[] = LEANINGS.map(() => ({}));
  // Someone who knows the iterate to be feasible takes no notice of the residuals that rounding has given it.
  const residuals = { "primal-residual": exact["primal-residual"], "dual-residual": exact["dual-residual"] };
  const starts = Object.keys(start).length > 0 ? [{}, start, { ...start, ...residuals }] : [{}];
  const reworked = (given: Numbers): Numbers[] =>
    starts.map((from) => rework(question, { given: { ...from, ...given } }));
  const workings = [exact, ...reworked({})];
  for (const { id } of blanks.map(({ line }) => line)) {
    const text = typed[id]?.trim();
    if (!text) continue;
    const answer = readAnswer(text, exact[id].length);
    if (typeof answer === "string") {
      marks[id] = { verdict: "unread", says: answer };
      continue;
    }
    const values = answer.map(({ value }) => value);
    const usual = workings.map((lines) => lines[id]);
    const mayDiffer = id.endsWith("y") && !matches(answer, usual);
    const candidates = mayDiffer ? usual.map((y) => withIdleRowsOf(question.form, y, values)) : usual;
    const found = markOf({
      question,
      id,
      answer,
      sound,
      unsound,
      unrounded,
      start,
      named,
      candidates,
    });
    marks[id] = { ...found, says: proseInLetters(found.says, letters), values };
    if (found.verdict === "right") {
      workings.push(...reworked(Object.assign(sound, { [id]: values })), rework(question, { given: { [id]: values } }));
      continue;
    }
    unsound[id] = values;
    LEANINGS.forEach((leaning, k) => (unrounded[k][id] = beforeRounding(answer, leaning)));
  }
  return marks;
}

/** Whether the new iterate is there and nothing is amiss. A line whose answer was asked for counts as settled. */
export function isFinished({ goals }: Question, marks: Marks, shown: string[]): boolean {
  return [...goals, ...Object.keys(marks)].every((id) => shown.includes(id) || marks[id]?.verdict === "right");
}
