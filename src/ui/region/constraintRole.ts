import { conflictOf } from "../../scenario/summary";
import { CAP } from "../../solver/form";
import type { Scene } from "./scene";

/** What the diagnosis has to say about a constraint, as a class for its drawing. */
export function roleOf({ model, kind }: Scene, constraint: number): string {
  if (constraint === CAP) return "cap";
  if (kind !== "sketch") return "";
  return conflictOf(model).includes(constraint) ? "conflict" : "";
}

/** The constraints that are tight on the whole optimal face, if that is more than a point. */
export function optimalFaceWalls({ model, kind, space }: Scene): number[] {
  const { diagnosis, faceDimension } = model;
  if (kind !== "sketch" || diagnosis.status !== "optimal" || faceDimension === 0) return [];
  return space.halfspaces.map(({ constraint }) => constraint).filter((each) => diagnosis.face.slack[each] === 0);
}
