import { nameOf } from "../methods/list";
import { readFormula } from "../problem/formula";
import { InputError } from "../problem/inputError";
import { readProblem } from "../problem/read";
import type { Expression } from "../problem/types";
import { checkPhi, compilePhi } from "../solver/customPhi";
import { diagnose } from "../solver/diagnose";
import { hasHugeLimit } from "../solver/farConstraints";
import type { StartingPoint } from "./startingPoint";
import { towardsOnePoint, withoutOptimum } from "./noOptimum";
import { planRuns } from "./plan";
import { analyse, type Analysis } from "./analysis";
import { type Run, runMethod } from "./runs";
import { type Scenario } from "../scenario/scenario";

export interface Solution {
  scenario: Scenario;
  analysis: Analysis;
  /** Null where nothing runs. */
  startingPoint: StartingPoint | null;
  runs: Run[];
  /** The user's φ if it was accepted, else why it was refused. The other methods run either way. */
  formula: Expression | null;
  phiError: string | null;
  /** Where this is only what Check my work lets the page know: all of it, and the furthest iterate shown so far. */
  whole?: Solution;
  furthest?: number;
}

export type Progress = (doing: string) => void;

function acceptFormula(text: string): Pick<Solution, "formula" | "phiError"> {
  if (!text.trim()) return { formula: null, phiError: null };
  try {
    const formula = readFormula(text);
    checkPhi(compilePhi(formula));
    return { formula, phiError: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { formula: null, phiError: error.message };
  }
}

export function analysisFor({ lp, start, infeasible }: Scenario, earlier?: Solution, progress?: Progress): Analysis {
  const known = earlier?.analysis.text === lp ? earlier.analysis : null;
  const problem = known?.problem ?? readProblem(lp);
  const hasRoom = known?.diagnosis.status === "optimal" && known.barrier!.form.d > 0;
  const usable = known && (hasRoom || infeasible === earlier?.scenario.infeasible);
  if (usable && String(start) === String(earlier?.scenario.start)) return known;
  const given = start !== "path" && start?.length === problem.variables.length ? start : undefined;
  let pivots = 0;
  const onPivot = (): void => progress?.(`Checking the problem: pivot ${++pivots}`);
  const diagnosis = known && !hasHugeLimit(problem) ? known.diagnosis : diagnose(problem, onPivot, given);
  const startMatters = diagnosis.status === "optimal" && diagnosis.lines.length + diagnosis.growing.length > 0;
  if (usable && !startMatters && String(diagnosis.far) === String(known.diagnosis.far)) return known;
  progress?.("Finding the central path");
  const analysis = analyse(lp, problem, diagnosis, given);
  if (!infeasible) return analysis;
  return analysis.barrier ? towardsOnePoint(analysis) : withoutOptimum(analysis);
}

/**
 * The whole computation, for the worker and the command alike. The scenario's rivals must have been loaded.
 * An earlier solution lends its analysis if it can.
 */
export function solve(scenario: Scenario, earlier?: Solution, progress?: Progress): Solution {
  const analysis = analysisFor(scenario, earlier, progress);
  const accepted = acceptFormula(scenario.phi);
  if (!analysis.barrier) return { scenario, analysis, startingPoint: null, runs: [], ...accepted };

  const { methods, inputs } = planRuns(analysis, analysis.barrier, scenario, accepted.formula);
  const runs = methods.map((method) =>
    runMethod(method, inputs, progress && ((steps) => progress(`${nameOf(method)}: step ${steps}`))),
  );
  return { scenario, analysis, startingPoint: inputs.startingPoint, runs, ...accepted };
}
