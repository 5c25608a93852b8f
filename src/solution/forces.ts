import { type Halfspace, isConstant } from "../geometry/halfspace";
import { add, norm, scale, type Vector } from "../geometry/vector";
import { copiesOf } from "../problem/copies";
import type { Analysis } from "./analysis";
import type { Region } from "./region";

export interface Push {
  wall: Halfspace;
  /** The wall's pair, or those of all its copies. */
  pairs: number[];
  /** λᵢ, summed over the copies. */
  strength: number;
  /** −λᵢGᵢ, in the picture's coordinates. Like the objective, it is a row and not a direction. */
  force: Vector;
}

/** Whether some wall is tight all over the region. It then has no pair, and so no multiplier to push with. */
export function isFlat({ barrier }: Analysis, { halfspaces }: Region): boolean {
  const paired = new Set(barrier!.form.pairs);
  return halfspaces.some((wall) => !isConstant(wall) && !paired.has(wall.constraint));
}

/** Each wall's push, given one strength for each pair. In the multipliers' region the strengths are the slacks. */
export function pushesOf(analysis: Analysis, region: Region, strengths: ArrayLike<number>): Push[] {
  const walls = new Map([...region.halfspaces, region.cap ?? []].flat().map((wall) => [wall.constraint, wall]));
  const copiesCoincide = region.halfspaces === analysis.region.halfspaces;
  const pairsByWall = new Map<Halfspace, number[]>();
  analysis.barrier!.form.pairs.forEach((constraint, pair) => {
    const wall = walls.get(copiesCoincide ? copiesOf(analysis.problem, constraint)[0] : constraint);
    if (!wall || isConstant(wall)) return;
    if (!pairsByWall.has(wall)) pairsByWall.set(wall, []);
    pairsByWall.get(wall)!.push(pair);
  });
  return [...pairsByWall].map(([wall, pairs]) => {
    const strength = pairs.reduce((sum, pair) => sum + strengths[pair], 0);
    return { wall, pairs, strength, force: scale(wall.normal, -strength) };
  });
}

/** w − Gᵗλ: what the pushes leave of the objective's pull. It is the multipliers' residual. */
export function leftOpen({ ascent }: Region, pushes: Push[]): Vector {
  return pushes.reduce((sum, { force }) => add(sum, force), ascent);
}

/** The sum of all the forces' lengths. A run carries the rounding of its first iterate's along. */
export function totalForce({ ascent }: Region, pushes: Push[]): number {
  return pushes.reduce((sum, { force }) => sum + norm(force), norm(ascent));
}
