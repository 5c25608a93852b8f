import { dot } from "../geometry/vector";
import type { Problem, Program } from "../problem/types";
import { type PathSample, sampleCentralPath } from "../solver/centralPath";
import { analyticCentre, type CentralPoint, findCentre } from "../solver/centre";
import type { Diagnosis, Optimal } from "../solver/diagnose";
import { type FarConstraints, without } from "../solver/farConstraints";
import { type InequalityForm, lift, type Position } from "../solver/form";
import { optimalFaceDimension, reduce, regularForm } from "../solver/reduce";
import { automaticStart } from "../solver/start";
import { equalitiesOf } from "../solver/tableau/feasible";
import { explain, type Explanation } from "../words/explain";
import { farNotes } from "../words/farNotes";
import { labelOf, labelsOf } from "../words/labels";
import { type Answer, answerOf } from "./answer";
import { type Prices, pricesOf } from "./prices";
import { buildRegion, multiplierProgram } from "./buildRegion";
import { type Equalities, typedEqualities } from "./equalities";
import type { CentralPath, Region } from "./region";

/** The problem in a form that has a central path, and the points of that path that every run shares. */
export interface BarrierProblem {
  form: InequalityForm;
  /** Central for a μ of the problem's own scale. */
  central: CentralPoint;
  /** The analytic centre of a bounded region, else the point of `central`. */
  anchor: Position;
  automaticStart: Position;
  automaticMu: number;
  equalities: Equalities | null;
  /** Whether 1 stands in for the values of a central point that the problem does not have. */
  standsIn?: boolean;
}

/** All that follows from the problem alone, so that moving a slider repeats none of it. */
export interface Analysis extends Explanation {
  text: string;
  problem: Problem;
  /** What each constraint is called. */
  labels: string[];
  diagnosis: Diagnosis;
  barrier: BarrierProblem | null;
  /** Null where no point is feasible. */
  answer: Answer | null;
  /** Null where there is no optimum. */
  prices: Prices | null;
  region: Region;
  /** The multipliers' region, where it has one to three dimensions. Each wall belongs to its pair's constraint. */
  dualRegion: Region | null;
}

export function barrierProblemOf(
  program: Program,
  optimal: Optimal & FarConstraints,
  start?: number[],
): BarrierProblem {
  const { form, inside } = regularForm(without(program, optimal.unpaired), optimal, start);
  const equalities = typedEqualities(program, form, optimal.tight, pricesOf(program, optimal, 0).values);
  if (form.d === 0) {
    const central = { ...inside, multiplier: new Float64Array(form.n), mu: 1 };
    return { form, equalities, central, anchor: inside, automaticStart: inside, automaticMu: 1 };
  }
  const central = findCentre(form, inside, optimal.interiorGap / form.d || 1);
  const anchor = optimal.bounded ? analyticCentre(form, central) : central;
  const gap = optimal.interiorGap + dot(form.w, inside.u) - dot(form.w, anchor.u);
  const automaticMu = gap > 0 ? Number((gap / form.d).toPrecision(2)) : central.mu;
  return { form, equalities, central, anchor, automaticStart: automaticStart(form, anchor), automaticMu };
}

function pathThrough(samples: PathSample[], pointOf: (sample: PathSample) => Float64Array): CentralPath | null {
  if (samples.length === 0) return null;
  const width = pointOf(samples[0]).length;
  const points = new Float64Array(samples.length * width);
  samples.forEach((sample, k) => points.set(pointOf(sample), k * width));
  return { mu: new Float64Array(samples.map(({ mu }) => mu)), points };
}

const hasDualPicture = ({ n, d }: InequalityForm): boolean => d > 0 && n - d >= 1 && n - d <= 3;

function dualRegionOf({ form, central }: BarrierProblem, samples: PathSample[], names: string[]): Region | null {
  if (!hasDualPicture(form)) return null;
  const program = multiplierProgram(form, names);
  const reduced = reduce(program, equalitiesOf(program));
  if (reduced?.d !== form.n - form.d) return null;
  const built = buildRegion(program, { points: [central.multiplier] });
  return {
    ...built,
    halfspaces: built.halfspaces.map((each) => ({ ...each, constraint: form.pairs[each.constraint] })),
    vertices: built.vertices.map((each) => ({ ...each, tight: each.tight.map((pair) => form.pairs[pair]) })),
    form: reduced,
    path: pathThrough(samples, (sample) => sample.multiplier!),
  };
}

/** `start` matters only where the region holds a line or needs a cap. */
export function analyse(text: string, problem: Problem, diagnosis: Diagnosis, start?: number[]): Analysis {
  const labels = labelsOf(problem);
  const common = { text, problem, labels, diagnosis };
  const near = without(problem, diagnosis.far);
  const explained = (faceDimension: number, form?: InequalityForm, pathEnd?: Float64Array) => {
    const explanation = explain(problem, labels, diagnosis, faceDimension, form, pathEnd);
    const notes = [...farNotes(labels, diagnosis), ...explanation.notes];
    return { ...explanation, notes, answer: answerOf(diagnosis, faceDimension) };
  };
  if (diagnosis.status !== "optimal") {
    const landmarks =
      diagnosis.status === "infeasible"
        ? { points: [], conflict: diagnosis.conflict.constraints }
        : { points: [diagnosis.point] };
    const region = buildRegion(near, landmarks);
    return { ...common, ...explained(0), barrier: null, prices: null, region, dualRegion: null };
  }

  const barrier = barrierProblemOf(problem, diagnosis, start);
  const { form } = barrier;
  const faceDimension = optimalFaceDimension(near, diagnosis);
  const isDegenerate = form.pairs.filter((constraint) => diagnosis.face.slack[constraint] === 0).length > form.d;
  const endsInFace = faceDimension > 0 || (hasDualPicture(form) && isDegenerate);
  const samples = form.d > 0 ? sampleCentralPath(form, barrier.central, hasDualPicture(form), endsInFace) : [];
  const points = [lift(form, barrier.automaticStart.u), lift(form, barrier.anchor.u), diagnosis.vertex.point];
  const lifted = form.origin.slice();
  const region = {
    ...buildRegion(near, { points, capped: form.cap }),
    form,
    path: pathThrough(samples, ({ u }) => lift(form, u, lifted)),
    centre: diagnosis.bounded && diagnosis.lines.length === 0 && form.d > 0 ? lift(form, barrier.anchor.u) : null,
  };
  const pairNames = form.pairs.map((constraint) => labelOf({ labels }, constraint));
  const pathEnd = samples.length > 0 ? lift(form, samples[samples.length - 1].u) : undefined;
  const explanation = explained(faceDimension, form, pathEnd);
  const prices = pricesOf(problem, diagnosis, explanation.faceDimension);
  return { ...common, ...explanation, barrier, prices, region, dualRegion: dualRegionOf(barrier, samples, pairNames) };
}
