import { maxNorm } from "../geometry/vector";
import type { Diagnosis } from "../solver/diagnose";

/** Where a verdict holds. Each of its vectors has a value for every variable. */
export interface Answer {
  /**
   * One optimal point; both ends of an optimal edge; a point and the direction of an edge with one end or none; one
   * point of a larger optimal face; or a feasible point and a direction in which the objective improves for ever.
   */
  kind: "point" | "edge" | "ray" | "line" | "face" | "unbounded";
  vectors: Float64Array[];
}

function withLargestOne(direction: Float64Array): Float64Array {
  const largest = maxNorm(direction);
  return direction.map((rate) => rate / largest);
}

export function answerOf(diagnosis: Diagnosis, faceDimension: number): Answer | null {
  if (diagnosis.status === "infeasible") return null;
  if (diagnosis.status === "unbounded") {
    return { kind: "unbounded", vectors: [diagnosis.point, withLargestOne(diagnosis.ray)] };
  }
  const { vertex, lines, across } = diagnosis;
  if (faceDimension !== 1) return { kind: faceDimension === 0 ? "point" : "face", vectors: [vertex.point] };
  if (lines.length > 0) return { kind: "line", vectors: [vertex.point, withLargestOne(lines[0].direction)] };
  if ("ray" in across) return { kind: "ray", vectors: [vertex.point, withLargestOne(across.ray)] };
  return { kind: "edge", vectors: [vertex.point, across.vertex] };
}
