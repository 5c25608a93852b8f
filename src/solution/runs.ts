import { isNewton, type MethodId, methodOf, RIVAL_RUNS, startsAnywhere } from "../methods/list";
import type { RivalRun, RunRequest } from "../methods/method";
import type { Diagnosis } from "../solver/diagnose";
import type { Expression } from "../problem/types";
import { strategyFor, TARGET_RULES } from "../rules/list";
import type { Scenario } from "../scenario/scenario";
import type { InequalityForm, PrimalDual } from "../solver/form";
import { type Iterate, Recorder } from "../solver/recorder";
import { ending, type Observer, type Outcome, OUTCOME_OF, run } from "../solver/run";
import { Stepper } from "../solver/stepper";
import { counted } from "../words/format";
import { reasonFor } from "../words/reasons";
import type { Equalities } from "./equalities";
import { recoverY, residualLeftOpen } from "./recoverY";
import type { StartingPoint } from "./startingPoint";

export interface Run {
  method: MethodId;
  outcome: Outcome;
  /** Why it stopped, in words. */
  reason: string;
  /** The pair that a failure is laid on, or NO_PAIR. */
  blamed: number;
  iterates: Iterate[];
  /** The pivots that found the first iterate. They are work beside the steps between the iterates. */
  firstPhase: number;
}

/** What all the runs of a scenario share. */
export interface RunInputs {
  form: InequalityForm;
  equalities: Equalities | null;
  scenario: Scenario;
  startingPoint: StartingPoint;
  /** The same, or a strictly feasible stand-in for the methods that need one. */
  inside: PrimalDual;
  landmarks: RunRequest["landmarks"];
  status: Diagnosis["status"];
  pairLabels: string[];
  formula: Expression | null;
}

function execute(method: MethodId, stepper: Stepper, observer: Observer, inputs: RunInputs): ReturnType<RivalRun> {
  const { start, mu0 } = inputs.startingPoint;
  const settings = { ...inputs.scenario, mu0 };
  if (stepper.form.d === 0 && !(inputs.startingPoint.offset && startsAnywhere(method))) {
    observer.iterate(stepper.load(inputs.inside));
    return ending("gap-closed", 0);
  }
  if (!isNewton(method)) {
    const { setting } = methodOf(method);
    const from = startsAnywhere(method) ? start : inputs.inside;
    return RIVAL_RUNS[method]({
      stepper,
      start: from,
      given: start,
      landmarks: inputs.landmarks,
      settings,
      option: setting && settings[setting.key],
      observer,
    });
  }
  return run(stepper, start, strategyFor(methodOf(method).phiOf(inputs.formula), settings), settings, observer);
}

/** The same run as `runMethod`, with no iterate kept. */
export function endingOf(method: MethodId, inputs: RunInputs): ReturnType<RivalRun> {
  return execute(method, new Stepper(inputs.form, inputs.scenario.side), { iterate() {}, step() {} }, inputs);
}

export function runMethod(method: MethodId, inputs: RunInputs, onStep?: (steps: number) => void): Run {
  const stepper = new Stepper(inputs.form, inputs.scenario.side);
  const recorder = new Recorder(onStep, startsAnywhere(method) ? inputs.startingPoint.offset : undefined);
  const { sigma, schedule, infeasible } = inputs.scenario;
  const end = execute(method, stepper, recorder, inputs);
  if (inputs.equalities)
    recoverY(inputs.equalities, methodOf(method), recorder.iterates, stepper.side, inputs.startingPoint.y);
  const { firstPhase = 0 } = end;
  const found = firstPhase > 0 ? `Its first phase took ${counted(firstPhase, "pivot")} to find a corner. ` : "";
  const open =
    inputs.equalities && end.cause === "gap-closed" ? residualLeftOpen(recorder.iterates, inputs.scenario.tol) : null;
  return {
    method,
    firstPhase,
    outcome: open ? "stalled" : OUTCOME_OF[end.cause],
    reason:
      open ??
      found +
        reasonFor(end, stepper, {
          ...methodOf(method),
          holdsTarget: isNewton(method) && sigma === 1 && TARGET_RULES[schedule].sliders.includes("sigma"),
          infeasible,
          status: inputs.status,
          pairLabels: inputs.pairLabels,
          start: inputs.startingPoint.start,
        }),
    blamed: end.pair,
    iterates: recorder.iterates,
  };
}
