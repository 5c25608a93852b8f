import { dot, maxNorm } from "../geometry/vector";
import type { Program, Row } from "../problem/types";
import type { Verdict } from "./verdict";

/** Constraints such as x ≤ 10³⁰, which stand for no limit at all. They are proved not to change the verdict. */
export interface FarConstraints {
  /** The rest of the diagnosis, the picture and the automatic start are those of the problem without these. */
  far: number[];
  /** Those of them that the runs leave out too. The others keep their pairs. */
  unpaired: number[];
}

/**
 * A smaller limit is never far, so that everyday problems are taken just as they are written. The bar is lower where
 * the optimal points stretch out to the limit, since runs that end halfway there lose their objective to rounding.
 */
const HUGE = { always: 1e9, endingOptima: 1e7 };
/** How many times further from the origin a wall must be than the points that matter, and than the user's start. */
const RATIO = { far: 1e4, start: 100, unpaired: 1e16 };
/** Beyond this a step's sums overflow. */
const LARGEST_SLACK = 1e300;

const outward = ({ relation }: Row): number => (relation === "<=" ? 1 : relation === ">=" ? -1 : 0);

/** Every point whose coordinates are all smaller than this is on the same side of the wall as the origin. */
function distanceOf({ coefficients, rhs }: Row): number {
  return Math.abs(rhs) / (coefficients.reduce((sum, value) => sum + Math.abs(value), 0) || 1);
}

function isHuge(row: Row, least = HUGE.endingOptima): boolean {
  return outward(row) * row.rhs > 0 && Math.max(Math.abs(row.rhs), distanceOf(row)) >= least;
}

export function hasHugeLimit({ constraints }: Program): boolean {
  return constraints.some((row) => isHuge(row));
}

/** With 0 = 0 in place of some constraints, so that the others keep their numbers. */
export function without(program: Program, left: number[]): Program {
  if (left.length === 0) return program;
  const nothing: Row = { coefficients: program.variables.map(() => 0), relation: "=", rhs: 0 };
  const gone = new Set(left);
  return { ...program, constraints: program.constraints.map((row, i) => (gone.has(i) ? nothing : row)) };
}

/** The size of the points that a verdict rests on. An empty region has only its walls. */
function reachOf({ constraints }: Program, verdict: Verdict): number {
  if (verdict.status === "infeasible") return maxNorm(constraints.map(distanceOf));
  if (verdict.status === "unbounded") return maxNorm(verdict.point);
  return maxNorm([verdict.vertex, verdict.interior, verdict.face].map(({ point }) => maxNorm(point)));
}

/** Turns a verdict on the problem without its far constraints into one on the whole problem. */
function completed(program: Program, verdict: Verdict, far: number[], reach: number): Verdict & FarConstraints {
  if (verdict.status !== "optimal") return { ...verdict, far, unpaired: [] };
  for (const { point, slack } of [verdict.vertex, verdict.interior, verdict.face]) {
    for (const i of far) {
      const row = program.constraints[i];
      slack[i] = outward(row) * (row.rhs - dot(row.coefficients, point));
    }
  }
  // The runs ignore the position along a whole line, which a far constraint's slack may depend on.
  const limit = verdict.lines.length > 0 ? 0 : Math.min(LARGEST_SLACK, RATIO.unpaired * Math.max(1, reach));
  const unpaired = far.filter((i) => distanceOf(program.constraints[i]) > limit);
  return { ...verdict, dependent: verdict.dependent.filter((i) => !far.includes(i)), far, unpaired };
}

/**
 * Judges the problem without its huge limits, then takes back those that the answer comes anywhere near, until the
 * answer is far inside all that are still left out. It is then the whole problem's answer too.
 */
export function judgeNearFirst(
  program: Program,
  judge: (program: Program) => Verdict,
  start: number[] = [],
): Verdict & FarConstraints {
  const rows = program.constraints;
  const distances = rows.map(distanceOf);
  let far = [...rows.keys()].filter((i) => isHuge(rows[i]) && distances[i] > RATIO.start * maxNorm(start));
  let directions: Verdict | undefined;
  for (;;) {
    const near = without(program, far);
    let verdict = judge(near);
    if (far.length === 0) return { ...verdict, far, unpaired: [] };
    let reach = reachOf(near, verdict);
    if (verdict.status === "unbounded") {
      // Whether any ray gets past every wall does not depend on where the walls stand.
      directions ??= judge({ ...program, constraints: rows.map((row) => ({ ...row, rhs: 0 })) });
      const { ray } = verdict;
      const ahead = far.filter((i) => outward(rows[i]) * dot(rows[i].coefficients, ray) > 0);
      const nearest = Math.min(...(ahead.length > 0 ? ahead : far).map((i) => distances[i]));
      if (directions.status !== "unbounded") reach = Math.max(reach, nearest);
      else if (ahead.length > 0) verdict = { ...verdict, ray: directions.ray };
    }
    const endless = verdict.status === "optimal" && verdict.growing.length + verdict.lines.length > 0;
    const stillFar = far.filter((i) => distances[i] > RATIO.far * reach && (endless || isHuge(rows[i], HUGE.always)));
    const settled = stillFar.length === far.length || verdict.status === "infeasible";
    if (settled) return completed(program, verdict, stillFar, reach);
    far = stillFar;
  }
}
