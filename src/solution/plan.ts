import { type MethodId, methodOf, nameOf, newtonIdsFor, startsAnywhere } from "../methods/list";
import type { Expression } from "../problem/types";
import type { Scenario } from "../scenario/scenario";
import { coordinatesOf } from "../solver/form";
import { formatList } from "../words/format";
import { labelOf } from "../words/labels";
import type { Analysis, BarrierProblem } from "./analysis";
import { variablesAt } from "./region";
import type { RunInputs } from "./runs";
import { findStartingPoint } from "./startingPoint";

function landmarksOf({ diagnosis, region }: Analysis, { form }: BarrierProblem): RunInputs["landmarks"] {
  if (diagnosis.status !== "optimal") return { points: [], bounded: false };
  const points = [diagnosis.vertex.point, ...region.vertices.map(({ point }) => variablesAt(region, point))];
  return {
    points: points.map((point) => coordinatesOf(form, point)),
    bounded: diagnosis.bounded && diagnosis.far.length === 0,
  };
}

/** Which methods run, and from where. Not every method to compare with can take an infeasible start. */
export function planRuns(
  analysis: Analysis,
  barrier: BarrierProblem,
  scenario: Scenario,
  formula: Expression | null,
): { methods: MethodId[]; inputs: RunInputs } {
  const { problem, diagnosis } = analysis;
  const { form, equalities } = barrier;
  const startingPoint = findStartingPoint(problem, barrier, scenario);
  const particular = scenario.infeasible ? scenario.compare.filter((id) => !startsAnywhere(id)) : [];
  const left = diagnosis.status === "optimal" ? [] : particular;
  let inside = startingPoint.start;
  if (left.length > 0) {
    startingPoint.notes.push(`With no optimum, the runs leave out ${formatList(left.map(nameOf))}.`);
  } else if (particular.length > 0) {
    const feasible = findStartingPoint(problem, barrier, {
      ...scenario,
      infeasible: false,
      slacks: null,
      multipliers: null,
      y: null,
    });
    inside = feasible.start;
    const moved = particular.filter((id) => methodOf(id).startsInside).map(nameOf);
    if (moved.length > 0 && feasible.replaced.length > 0) {
      startingPoint.notes.push(`The start was moved inside for ${formatList(moved)}.`);
    }
  }
  const pairLabels = form.pairs.map((constraint) => labelOf(analysis, constraint));
  const landmarks = landmarksOf(analysis, barrier);
  return {
    methods: [...newtonIdsFor(formula), ...scenario.compare.filter((id) => !left.includes(id))],
    inputs: {
      form,
      equalities,
      scenario,
      startingPoint,
      inside,
      landmarks,
      status: diagnosis.status,
      pairLabels,
      formula,
    },
  };
}
