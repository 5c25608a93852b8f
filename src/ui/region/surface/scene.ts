import { useMemo } from "react";
import type { Box } from "../../../geometry/box";
import type { Vector } from "../../../geometry/vector";
import type { Run } from "../../../solution/runs";
import type { Solution } from "../../../solution/solve";
import type { View } from "../../../scenario/view";
import { useStore, useView } from "../../../state/store";
import type { ShownRegion } from "../shownRegion";

/** What one copy of the surface is about. */
export interface Subject extends Pick<View, "method" | "mu" | "reveal"> {
  region: ShownRegion;
  solution: Solution;
  runs: Run[];
}

/** The floor, and the heights that fit above it. */
export interface Stage {
  floor: Box;
  bottom: number;
  top: number;
}

/** A run's first iterates, each with its height as a third coordinate. That is NaN for one that has none. */
export interface LiftedRun {
  run: Run;
  points: Vector[];
}

/** Leaves out the iterates after the last that has a height. */
export function lifted(run: Run, points: Vector[]): LiftedRun {
  const known = points.map((point) => (Number.isFinite(point[2]) ? point : point.with(2, NaN)));
  return { run, points: known.slice(0, known.findLastIndex((point) => !Number.isNaN(point[2])) + 1) };
}

export function useSubject({ region, solution, runs }: Pick<Subject, "region" | "solution" | "runs">): Subject {
  const [method, mu] = [useView("method"), useView("mu")];
  // The model would give away the step that Check my work asks for.
  const reveal = useStore(({ view }) => view.reveal || view.check);
  return useMemo(() => ({ region, solution, runs, method, mu, reveal }), [region, solution, runs, method, mu, reveal]);
}
