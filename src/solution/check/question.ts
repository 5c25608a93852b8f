import { maxNorm } from "../../geometry/vector";
import { isNewton, methodOf } from "../../methods/list";
import { TARGET_RULES } from "../../rules/list";
import type { Letters } from "../../scenario/letters";
import type { Run } from "../runs";
import type { Solution } from "../solve";
import { present, type Worked } from "../working/commonStages";
import { type Line, scalar, type Stage } from "../working/description";
import { fitsOnAPage, textbookForm } from "../working/textbookForm";
import { workingOf } from "../working/working";
import { numbersOf } from "../working/written";
import { affineArithmetic } from "./affineArithmetic";
import type { Arithmetic, Numbers, Rules } from "./arithmetic";
import { type Hint, hintFor } from "./hints";
import { newtonArithmetic } from "./newtonArithmetic";

/** A line of the working with its numbers left blank. */
export interface Blank {
  line: Line;
  /** Whether it is only on the way to μ, a direction, a length or the new iterate. */
  minor: boolean;
  hint: Hint;
}

/** One step's working as something to be filled in. */
export interface Question extends Worked, Arithmetic {
  letters: Letters;
  /** The problem and the iterate. */
  givens: Stage[];
  blanks: Blank[];
  /** The lines that finish the step. */
  goals: string[];
  /** The working's own numbers, which the rules only repeat. */
  exact: Numbers;
  /** What each rule is short of the working by. It is rounding, but in a late step that can be every digit. */
  drift: Numbers;
}

/** Less than this share of a line is a zero that rounding has missed. */
const SPECK = 1e-13;
const MAJOR = /^(mu|d?[xys]|length-.|next-.)$/;

export const canBeChecked = (method: Run["method"]): boolean =>
  isNewton(method) || methodOf(method).scalesBy === "slacks";

/** The target before this step's, where the rule goes by that. One that never changes is simply given. */
function givenTarget({ solution: { scenario, startingPoint }, run, index }: Worked): Line | false {
  const { arithmetic, holdsStill, hasInnerSteps } = TARGET_RULES[scenario.schedule];
  if (!isNewton(run.method) || arithmetic[1] === "mean") return false;
  const { mu0 } = startingPoint!;
  const { mu, kind } = run.iterates[index].step!;
  const isStated = !kind && (holdsStill?.({ ...scenario, mu0 }) || (index === 0 && !hasInnerSteps));
  const last = run.iterates[index - 1]?.step!.mu ?? mu0;
  return isStated
    ? { id: "mu", name: "Target", symbol: "\\mu", value: scalar(mu), given: true }
    : { id: "last-mu", name: "Last target", value: scalar(last), given: true };
}

/** The step that leaves iterate `index`, or why it cannot be checked. */
export function questionOf(solution: Solution, run: Run, index: number, letters: Letters = "x,y,s"): Question | string {
  const { name } = methodOf(run.method);
  if (!canBeChecked(run.method)) {
    return `${name}’s steps cannot be checked. Those of the three Newton methods can, and those of a path of your own, affine scaling and Dikin.`;
  }
  if (!fitsOnAPage(solution.analysis))
    return "This problem is too large to be worked by hand, so it cannot be checked.";
  if (!run.iterates[index].step) return `The run ends here, so there is no step left to check. ${run.reason}`;

  const newton = isNewton(run.method);
  const worked = {
    solution,
    run,
    index,
    form: textbookForm(solution.analysis, newton ? solution.scenario.side : "primal"),
  };
  const { problem, stages } = workingOf(solution, run, index, letters);
  const [first, ...rest] = stages;
  const lines = stages.flatMap((stage) => stage.lines);
  const exact: Numbers = Object.fromEntries(lines.flatMap(({ id, value }) => (value ? [[id, numbersOf(value)]] : [])));
  const { rules, slips } = (newton ? newtonArithmetic : affineArithmetic)(worked, exact);
  const drift: Numbers = {};
  for (const [id, rule] of Object.entries(rules)) {
    const found = rule(exact);
    exact[id] ??= found;
    drift[id] = found.map((value, j) => exact[id][j] - value);
  }
  const target = givenTarget(worked);
  const iterate = { ...first, lines: present([...first.lines.filter(({ id }) => id in rules), target]) };
  const blanks = rest
    .flatMap((stage) => stage.lines)
    .filter(({ id, value }) => value && id in rules && !(target && target.id === id))
    .map((line) => ({ line, minor: !MAJOR.test(line.id), hint: hintFor(line, lines, letters) }));
  const goals = newton ? ["next-x", "next-s"] : ["next-x"];
  return { ...worked, letters, givens: [problem!, iterate], blanks, goals, exact, drift, rules, slips };
}

export interface Variation {
  /** Lines that are taken as they are. */
  given?: Numbers;
  instead?: Rules;
  /** What becomes of a line's numbers before they are used again. */
  written?(values: number[], id: string): number[];
}

/** The step worked anew, as far as the line `last`. */
export function rework(
  { rules, drift, exact }: Question,
  { given, instead, written }: Variation,
  last?: string,
): Numbers {
  const lines: Numbers = {};
  for (const id in rules) {
    if (given?.[id]) lines[id] = given[id];
    else {
      const speck = SPECK * maxNorm(exact[id]);
      const found = instead?.[id]?.(lines) ?? rules[id](lines).map((value, j) => value + drift[id][j]);
      const clean = found.map((value) => (Math.abs(value) < speck ? 0 : value));
      lines[id] = written && id !== last ? written(clean, id) : clean;
    }
    if (id === last) break;
  }
  return lines;
}
