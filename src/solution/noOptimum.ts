import type { Program } from "../problem/types";
import { reduce } from "../solver/reduce";
import { equalitiesOf, findVertex } from "../solver/tableau/feasible";
import type { InequalityForm } from "../solver/form";
import { ONE_POINT } from "../words/explain";
import type { Analysis, BarrierProblem } from "./analysis";
import { typedEqualities } from "./equalities";

/**
 * What an infeasible start needs of a problem that has no optimum, and so no central point: 1 stands in for each of
 * that point's values. Gives the reason instead if Newton's system has no solution even so.
 */
function standInBarrier(program: Program): BarrierProblem | string {
  const form = reduce(program, equalitiesOf(program));
  if (!form) return "the equalities contradict each other";
  if (form.d === 0 && form.n === 0) return "the equalities leave one point, and there is no inequality";
  const { tableau } = findVertex(program);
  if (tableau.columns((quantity) => quantity < tableau.variables).length > 0) {
    return "along one line no constraint changes, so Newton’s system is singular";
  }
  const ones = (length: number): Float64Array => new Float64Array(length).fill(1);
  const central = { u: ones(form.d), slack: ones(form.n), multiplier: ones(form.n), mu: 1 };
  return {
    form: { ...form, objective: program.objective },
    equalities: typedEqualities(program, form),
    standsIn: true,
    central,
    anchor: central,
    automaticStart: central,
    automaticMu: 1,
  };
}

/** Lets the methods run on an infeasible or unbounded problem, or says why they cannot. */
export function withoutOptimum(analysis: Analysis): Analysis {
  const barrier = standInBarrier(analysis.problem);
  if (typeof barrier !== "string") return { ...analysis, barrier };
  return { ...analysis, notes: [...analysis.notes, `Nothing runs even from an infeasible start: ${barrier}.`] };
}

/** Whether the equalities alone fix every variable, and there are inequalities to make pairs of. */
export function leavesOnePoint(program: Program, { d }: InequalityForm): boolean {
  const plain = d === 0 ? reduce(program, equalitiesOf(program)) : null;
  return plain?.d === 0 && plain.n > 0;
}

/** Lets an infeasible start run towards the only point that the equalities leave. */
export function towardsOnePoint(analysis: Analysis): Analysis {
  const { problem, barrier: usual } = analysis;
  const barrier = usual && leavesOnePoint(problem, usual.form) && standInBarrier(problem);
  if (!barrier || typeof barrier === "string") return analysis;
  const form = { ...barrier.form, optimum: usual.form.optimum };
  const automaticStart = { u: new Float64Array(), slack: form.k };
  const notes = analysis.notes.filter((note) => note !== ONE_POINT);
  return { ...analysis, notes, barrier: { ...barrier, form, automaticStart } };
}
