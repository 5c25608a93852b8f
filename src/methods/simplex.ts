import type { Program } from "../problem/types";
import { type InequalityForm, rowOf, textbookOrder } from "../solver/form";
import { NO_PAIR } from "../solver/noIndex";
import { type Cause, type Ending, ending } from "../solver/run";
import { findVertex } from "../solver/tableau/feasible";
import { VALUE } from "../solver/tableau/tableau";
import { formatNumber } from "../words/format";
import type { Rival, RivalWording, RunRequest, StepAccount } from "./method";

function asProgram(form: InequalityForm, order: number[]): Program {
  return {
    variables: form.axes.map(String),
    objective: { sense: "max", coefficients: [...form.w], constant: 0 },
    constraints: order.map((i) => ({ coefficients: [...rowOf(form, i)], relation: "<=", rhs: form.k[i] })),
  };
}

/**
 * The simplex method, one iterate per feasible basis. Where the origin is no vertex a first phase finds one, whose
 * pivots are counted but are not iterates. Multipliers are reduced costs.
 */
export function runSimplex({
  stepper,
  settings: { limit },
  option: rule,
  observer,
}: RunRequest): Ending & { firstPhase: number } {
  const { form, u, slack, multiplier, dSlack, dMultiplier } = stepper;
  const order = textbookOrder(form);
  const { tableau, movable, conflict, pivots } = findVertex(asProgram(form, order));
  const ended = (cause: Cause, steps: number) => ({ ...ending(cause, steps), firstPhase: pivots });
  const gain = (column: number): number => tableau.at(tableau.objective, column);
  const pairOf = (quantity: number): number => order[quantity - form.d];
  const loadVertex = (): void => {
    tableau.read(VALUE).forEach((value, q) => (q < form.d ? (u[q] = value) : (slack[pairOf(q)] = value)));
    multiplier.fill(0);
    for (const column of tableau.columns(movable)) multiplier[pairOf(tableau.nonbasic[column])] = 0 - gain(column);
  };
  stepper.mu = 0;
  stepper.stepX = stepper.stepS = 1;
  loadVertex();

  for (let steps = 0; ; steps++) {
    const [column] = tableau
      .columns((quantity, c) => movable(quantity) && gain(c) > 0)
      .sort((a, b) => (rule === "dantzig" ? gain(b) - gain(a) : 0) || tableau.nonbasic[a] - tableau.nonbasic[b]);
    observer.iterate(stepper, column === undefined ? undefined : { released: pairOf(tableau.nonbasic[column]) });
    if (conflict) return ended("slacks-lost", steps);
    if (column === undefined) return ended("gap-closed", steps);
    if (steps >= limit) return ended("out-of-steps", steps);

    const length = (row: number): number => -tableau.at(row, VALUE) / tableau.at(row, column);
    const [row] = tableau
      .slackRows()
      .filter((each) => tableau.at(each, column) < 0)
      .sort((a, b) => length(a) - length(b) || tableau.basic[a] - tableau.basic[b]);
    if (row === undefined) return ended("multipliers-lost", steps);

    const before = stepper.copy();
    const blocker = pairOf(tableau.basic[row]);
    [stepper.limitX, stepper.limitS] = stepper.side === "primal" ? [blocker, NO_PAIR] : [NO_PAIR, blocker];
    tableau.pivot(row, column);
    loadVertex();
    dSlack.set(slack.map((value, i) => value - before.slack[i]));
    dMultiplier.set(multiplier.map((value, i) => value - before.multiplier[i]));
    observer.step(stepper);
  }
}

export const simplex: Rival<"rule"> = {
  name: "Simplex",
  sentence: "Simplex goes from corner to corner along the edges.",
  colour: { light: "#dc1238", dark: "#ff6b7d" },
  marker: { corners: 8, radius: 1.55, turn: 1, inner: 0.6 },
  stepNoun: "pivot",
  walksEdges: true,
  hasGap: false,
  hasMultipliers: true,
  setting: {
    key: "rule",
    label: "Pivot rule",
    options: [
      ["dantzig", "Dantzig’s"],
      ["bland", "Bland’s"],
    ],
  },
};

export const simplexWording: RivalWording = {
  explain({ iterate, next, step, slacks, pairLabels }) {
    const costs = iterate[slacks === "x" ? "s" : "x"];
    const released = iterate.details!.released!;
    const blocker = `pair ${pairLabels[Math.max(step.limitX, step.limitS)]}`;
    const sentences = [
      `At this corner the multiplier of pair ${pairLabels[released]} is ${formatNumber(costs[released])}. It is negative, so leaving that wall improves the objective.`,
    ];
    const result =
      next[slacks][released] === 0
        ? `But ${blocker} is tight here too and blocks the edge at once: the basis changes, and the corner does not.`
        : `The edge ends at the wall of ${blocker}, and the objective goes from ${formatNumber(iterate.objective, 6)} to ${formatNumber(next.objective, 6)}.`;
    const columns: StepAccount["columns"] = [
      { head: "slack", term: "slack", values: iterate[slacks] },
      { head: "multiplier", term: "multiplier", values: costs },
      { head: "next slack", term: "slack", values: next[slacks], ahead: true },
    ];
    return { sentences, result, columns };
  },
  inBrief({ iterate, next, step, slacks, pairLabels }) {
    const released = iterate.details!.released!;
    const [from, to] = [pairLabels[released], pairLabels[Math.max(step.limitX, step.limitS)]];
    return next[slacks][released] === 0
      ? `would leave wall ${from}, but wall ${to} blocks it at once: only the basis changes`
      : `leaves wall ${from}, whose multiplier is negative, and follows an edge as far as wall ${to}`;
  },
};
