import { methodOf } from "../methods/list";
import { formatNumber } from "../words/format";
import type { Analysis } from "./analysis";
import type { Run } from "./runs";

/** A start this many times nearer the optimum is a head start. */
const HEAD_START = 10;
const ROUNDING = 1e-12;

/** A method that finds its own first corner does not share the others' start. Says so where that bends the counts. */
export function unequalStartNotes({ diagnosis }: Analysis, runs: Run[]): string[] {
  const walker = runs.find(({ method }) => methodOf(method).walksEdges);
  if (!walker || diagnosis.status !== "optimal" || runs[0].iterates.length === 1) return [];
  const { name } = methodOf(walker.method);
  const [start, corner] = [runs[0].iterates[0], walker.iterates[0]];
  const [others, own] = [start, corner].map(({ objective }) => {
    const distance = Math.abs(objective - diagnosis.optimum);
    return distance > ROUNDING * Math.abs(objective) ? distance : 0;
  });
  const distances = `${own ? `${formatNumber(own, 2)} from` : "already"} the optimum, and the others start ${formatNumber(others, 2)} from it`;
  // An infeasible start's objective says nothing of how far it has to go.
  const feasible = !start.residuals || start.residuals.primal + start.residuals.dual < 1e-9;
  if (!feasible) return [];
  const opening = "The counts are no fair race:";
  const lopsided = Math.max(own, others) > HEAD_START * Math.min(own, others);
  if (walker.firstPhase > 0) {
    const corners = lopsided ? ` That corner’s objective is ${distances}.` : "";
    return [`${opening} ${name} must first find a corner, and the others are handed a feasible start.${corners}`];
  }
  return lopsided ? [`${opening} the objective at ${name}’s first corner is ${distances}.`] : [];
}
