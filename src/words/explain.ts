import { maxNorm } from "../geometry/vector";
import type { Offer, Program } from "../problem/types";
import type { Diagnosis, Optimal } from "../solver/diagnose";
import type { InequalityForm } from "../solver/form";
import { placeOf, SPELLED_OUT } from "./answer";
import { formatExact, formatList, formatNumber, formatPoint } from "./format";
import { signsForOptimum, signsForUnbounded } from "./signs";

export const ONE_POINT = "Only one point is feasible, so each method starts at the optimum.";

export interface Explanation {
  /** The verdict in one line. */
  verdict: string;
  notes: string[];
  offers: Offer[];
  /** 0 for one optimal point, 1 for an edge, and so on. */
  faceDimension: number;
}

function naming(labels: string[], constraints: number[]): string {
  return `constraint${constraints.length > 1 ? "s" : ""} ${formatList(constraints.map((i) => labels[i]))}`;
}

function assumptionNotes({ variables }: Program, labels: string[], optimal: Optimal, form?: InequalityForm): string[] {
  const { tight, dependent, lines, growing } = optimal;
  const isWeighted = form?.cap?.weights.some((weight) => weight !== 1);
  const held = formatList(lines.map(({ variable }) => variables[variable]));
  return [
    tight.length > 0 &&
      `The methods assume that the region has an interior, but no feasible point has any slack in ` +
        `${naming(labels, tight)}. ${tight.length > 1 ? "They are treated as equalities, and have" : "It is treated as an equality, and has"} no pair.`,
    dependent.length > 0 &&
      `The methods assume independent equations (full rank), but the others already imply ` +
        `${naming(labels, dependent)}, so the runs leave ${dependent.length > 1 ? "them" : "it"} out.`,
    lines.length > 0 &&
      `The methods assume full rank, but the region holds a whole line along which nothing changes. ` +
        `The runs hold ${held} fixed.`,
    growing.length > 0 &&
      `The methods assume that the dual has an interior, but here the optimal points go on for ever, which leaves ` +
        `no central path. One added constraint, the cap (dashed in pictures), limits the ${isWeighted ? "weighted" : "total"} slack of ${naming(labels, growing)}.`,
    form?.d === 0 && lines.length === 0 && ONE_POINT,
  ].filter((note) => note !== false);
}

function explainOptimum(
  program: Program,
  optimal: Optimal,
  faceDimension: number,
  form?: InequalityForm,
): [string, string[]] {
  const value = formatExact(optimal.optimum);
  const headline = `Optimum ${value}${value.includes("/") ? ` ≈ ${formatNumber(optimal.optimum, 6)}` : ""}`;
  if (faceDimension === 0) {
    const short = program.variables.length <= SPELLED_OUT;
    return [short ? `${headline} at ${placeOf(program.variables, optimal.vertex.point)}` : headline, []];
  }
  if (form?.w.every((value) => value === 0)) {
    const region = optimal.growing.length > 0 ? "capped region" : "region";
    const note = `The objective is the same at all of them, so the central path is one point: the ${region}'s analytic centre.`;
    return [`${headline} at every feasible point`, form.d > 0 ? [note] : []];
  }
  const shape = faceDimension === 1 ? "edge" : "face";
  // A whole line has no centre, and has its own note.
  if (faceDimension === optimal.lines.length) return [`${headline} on a whole ${shape}`, []];
  const why =
    `Every point of one ${shape} is optimal. The barrier pushes away from the other constraints, so the central path ` +
    `ends inside the ${optimal.growing.length > 0 ? "capped " : ""}${shape}, at its analytic centre, and not at a corner.`;
  return [`${headline} on a whole ${shape}`, [why]];
}

/** The diagnosis in a student's words. */
export function explain(
  program: Program,
  labels: string[],
  diagnosis: Diagnosis,
  faceDimension: number,
  form?: InequalityForm,
  pathEnd?: Float64Array,
): Explanation {
  const explanation = (verdict: string, notes: string[], offers: Offer[] = []): Explanation => ({
    verdict,
    notes: [...offers.map((offer) => offer.note!), ...notes],
    offers,
    faceDimension,
  });
  if (diagnosis.status === "infeasible") {
    const { constraints, smallest } = diagnosis.conflict;
    const alone = constraints.length === 1;
    const verdict = `Infeasible: ${naming(labels, constraints)} ${alone ? "can never hold" : "cannot hold together"}`;
    const extent = smallest ? "No smaller set conflicts." : "Leave out any one of them and the rest of them can hold.";
    const note = `The methods assume a feasible interior point, but there is no feasible point at all.`;
    return explanation(verdict, [alone ? note : `${note} ${extent}`]);
  }
  if (diagnosis.status === "unbounded") {
    const largest = maxNorm(diagnosis.ray);
    const along = formatPoint(diagnosis.ray.map((rate) => rate / largest));
    const ray =
      program.variables.length <= SPELLED_OUT
        ? ` From ${placeOf(program.variables, diagnosis.point, true)}, go along ${along}.`
        : "";
    const note = `The methods assume a feasible dual, but there is none: no optimum, and no central path.${ray}`;
    const verdict = `Unbounded: the objective ${program.objective.sense === "max" ? "grows" : "falls"} without limit`;
    return explanation(verdict, [note], signsForUnbounded(program));
  }
  const [verdict, notes] = explainOptimum(program, diagnosis, faceDimension, form);
  const offers = signsForOptimum(program, diagnosis, faceDimension === 0, pathEnd);
  return explanation(verdict, [...assumptionNotes(program, labels, diagnosis, form), ...notes], offers);
}
