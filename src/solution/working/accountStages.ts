import { isNewton, methodOf, RIVAL_WORDINGS } from "../../methods/list";
import { coordinatesOf } from "../../solver/form";
import { Stepper } from "../../solver/stepper";
import type { StepAccount } from "../../methods/method";
import type { Run } from "../runs";
import type { Solution } from "../solve";
import { pairLabel } from "../summary";
import { iterateLines, pointLines, present } from "./commonStages";
import { type Line, scalar, type Stage, vector } from "./description";
import { targetStage } from "./target";
import type { TextbookForm } from "./textbookForm";
import { textbookIterate, textbookStep } from "./textbookValues";

/**
 * A step in its method's own words, for one that has no normal equations here or a problem too large to print.
 * `form` is given for a method with an (x, y, s).
 */
export function accountStages(
  solution: Solution,
  run: Run,
  index: number,
  form: TextbookForm | null,
  fits: boolean,
): Stage[] {
  const { analysis, scenario } = solution;
  const { side, tau } = scenario;
  const { name, sentence, stepNoun = "step" } = methodOf(run.method);
  const [iterate, next] = run.iterates.slice(index, index + 2);
  const { step } = iterate;
  const slacks = side === "primal" ? "x" : "s";
  const pairLabels = analysis.barrier!.form.pairs.map((_, pair) => pairLabel(analysis, pair));
  const table = (id: string, columns: StepAccount["columns"]): Line[] => {
    const plain = columns.map(({ head, term, values }) => ({ head, term, values: [...values] }));
    return fits && columns.length > 0
      ? [{ id, name: "By pair", value: { kind: "pairs", labels: pairLabels, columns: plain } }]
      : [];
  };
  const valuesAt = (k: number): Line[] =>
    form
      ? iterateLines({ solution, run, index, form }, k, k > index ? {} : undefined)
      : pointLines(solution, run.iterates[k], k > index ? "next-" : "").slice(fits ? 0 : 1);
  const first: Stage = {
    id: "iterate",
    title: `${name}’s iterate ${index}`,
    lines: [
      ...valuesAt(index),
      ...table("slacks", step || form ? [] : [{ head: "slack", term: "slack", values: iterate[slacks] }]),
    ],
    notes: present([
      sentence,
      !fits && "This problem is too large for its vectors and matrices to be shown. The JSON report has every step.",
    ]),
  };
  if (!step) return [first];

  const last: Stage = {
    id: "next",
    title: `${name}’s iterate ${index + 1}`,
    ahead: true,
    lines: valuesAt(index + 1),
    notes: [],
  };
  if (isNewton(run.method)) {
    const lines = [
      { id: "length-x", name: "Length in x", symbol: "\\alpha_x", value: scalar(step.stepX) },
      { id: "length-s", name: "Length in s", symbol: "\\alpha_s", value: scalar(step.stepS) },
    ];
    return [
      first,
      targetStage(solution, run, index),
      { id: "lengths", title: "Lengths", ahead: true, lines, notes: [] },
      last,
    ];
  }
  const facts = { form: analysis.barrier!.form, side, slacks, iterate, step, next, pairLabels, tau } as const;
  const stepper = new Stepper(facts.form, side).load({
    u: coordinatesOf(facts.form, iterate.point),
    slack: iterate[slacks],
    multiplier: iterate[slacks === "x" ? "s" : "x"],
  });
  const { sentences, result, columns } = RIVAL_WORDINGS[run.method].explain(facts, stepper);
  const dy = form ? textbookStep(solution, form, iterate, textbookIterate(solution, form, iterate)).y : [];
  const ahead = present([
    ...table(
      "result",
      columns.filter((column) => column.ahead),
    ),
    dy.length > 0 && { id: "dy", name: "Dual", symbol: "\\Delta y", value: vector(dy, form!.rows) },
  ]);
  return present<Stage>([
    first,
    {
      id: "step",
      title: `The ${stepNoun}`,
      lines: table(
        "step",
        columns.filter((column) => !column.ahead),
      ),
      notes: sentences,
    },
    (ahead.length > 0 || result !== undefined) && {
      id: "result",
      title: "Where it leads",
      ahead: true,
      lines: ahead,
      notes: present([result]),
    },
    last,
  ]);
}
