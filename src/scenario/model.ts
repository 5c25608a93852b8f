import { dot } from "../geometry/vector";
import type { Problem } from "../problem/types";
import { sampleCentralPath } from "../solver/centralPath";
import { analyticCentre, type CentralPoint, findCentre } from "../solver/centre";
import type { Diagnosis, Optimal } from "../solver/diagnose";
import { type Form, lift, type Position } from "../solver/form";
import { optimalFaceDimension, reduce, regularForm } from "../solver/reduce";
import { automaticStart } from "../solver/start";
import { equalitiesOf } from "../solver/tableau/feasible";
import { explain, type Explanation } from "./explain";
import { labelOf, labelsOf } from "./labels";
import { buildSpace, multiplierProgram, type Path, type Space } from "./space";

/** What every run on a problem shares. */
export interface Course {
  form: Form;
  /** Central for a μ of the problem's own scale. */
  central: CentralPoint;
  /** The analytic centre of a bounded region, else the point of `central`. */
  anchor: Position;
  automaticStart: Position;
  automaticMu: number;
}

/** A region with the central path through it. */
export interface Stage {
  space: Space;
  /** The form whose barrier the path belongs to. */
  form: Form | null;
  path: Path | null;
  centre: Float64Array | null;
}

/** All that follows from the problem alone, so that moving a slider repeats none of it. */
export interface Model extends Explanation {
  text: string;
  problem: Problem;
  /** What each constraint is called. */
  labels: string[];
  diagnosis: Diagnosis;
  course: Course | null;
  sketch: Stage;
  /** The multipliers' region, where it has one to three dimensions. Each wall belongs to its pair's constraint. */
  multipliers: Stage | null;
}

function chartCourse(problem: Problem, optimal: Optimal, start?: number[]): Course {
  const { form, inside } = regularForm(problem, optimal, start);
  if (form.d === 0) {
    const central = { ...inside, multiplier: new Float64Array(form.n), mu: 1 };
    return { form, central, anchor: inside, automaticStart: inside, automaticMu: 1 };
  }
  const central = findCentre(form, inside, optimal.interiorGap / form.d || 1);
  const anchor = optimal.bounded ? analyticCentre(form, central) : central;
  const gap = optimal.interiorGap + dot(form.w, inside.u) - dot(form.w, anchor.u);
  const automaticMu = gap > 0 ? Number((gap / form.d).toPrecision(2)) : central.mu;
  return { form, central, anchor, automaticStart: automaticStart(form, anchor), automaticMu };
}

function pathThrough(samples: CentralPoint[], pointOf: (sample: CentralPoint) => Float64Array): Path | null {
  if (samples.length === 0) return null;
  const width = pointOf(samples[0]).length;
  const points = new Float64Array(samples.length * width);
  samples.forEach((sample, k) => points.set(pointOf(sample), k * width));
  return { mu: Float64Array.from(samples, ({ mu }) => mu), points };
}

function multiplierStage({ form, central }: Course, samples: CentralPoint[], names: string[]): Stage | null {
  if (form.d === 0 || form.n - form.d < 1 || form.n - form.d > 3) return null;
  const program = multiplierProgram(form, names);
  const reduced = reduce(program, equalitiesOf(program));
  if (reduced?.d !== form.n - form.d) return null;
  const built = buildSpace(program, { points: [central.multiplier] });
  const space = {
    ...built,
    halfspaces: built.halfspaces.map((each) => ({ ...each, constraint: form.pairs[each.constraint] })),
    vertices: built.vertices.map((each) => ({ ...each, tight: each.tight.map((pair) => form.pairs[pair]) })),
  };
  return { space, form: reduced, path: pathThrough(samples, (sample) => sample.multiplier), centre: null };
}

/** `start` matters only where the region holds a line or needs a cap. */
export function buildModel(text: string, problem: Problem, diagnosis: Diagnosis, start?: number[]): Model {
  const labels = labelsOf(problem);
  const common = { text, problem, labels, diagnosis };
  if (diagnosis.status !== "optimal") {
    const landmarks =
      diagnosis.status === "infeasible"
        ? { points: [], conflict: diagnosis.conflict.constraints }
        : { points: [diagnosis.point] };
    const sketch = { space: buildSpace(problem, landmarks), form: null, path: null, centre: null };
    return { ...common, ...explain(problem, labels, diagnosis, 0), course: null, sketch, multipliers: null };
  }

  const course = chartCourse(problem, diagnosis, start);
  const { form } = course;
  const samples = form.d > 0 ? sampleCentralPath(form, course.central) : [];
  const points = [lift(form, course.automaticStart.u), lift(form, course.anchor.u), diagnosis.vertex.point];
  const sketch = {
    space: buildSpace(problem, { points, capped: form.cap }),
    form,
    path: pathThrough(samples, ({ u }) => lift(form, u)),
    centre: diagnosis.bounded && diagnosis.lines.length === 0 && form.d > 0 ? lift(form, course.anchor.u) : null,
  };
  const pairNames = form.pairs.map((constraint) => labelOf({ labels }, constraint));
  const explanation = explain(problem, labels, diagnosis, optimalFaceDimension(problem, diagnosis), form);
  return { ...common, ...explanation, course, sketch, multipliers: multiplierStage(course, samples, pairNames) };
}
