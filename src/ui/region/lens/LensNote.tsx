import type { ReactNode } from "react";
import type { Lens } from "../../../scenario/view";
import { LENS_NAMES, lensOf, type ShownRegion } from "../shownRegion";

/** What a lens needs that this region lacks, or with none lacking, a method. */
export function needOf(region: ShownRegion, lens: Lens): string {
  if (lensOf(region, lens) === lens) return "a method to be shown";
  if (lens === "scaled") return "runs that fill a region of up to three dimensions";
  if (region.kind === "shadow" || region.axes.length !== 2) {
    const instead = region.axes.length === 3 ? ". In 3-D, Layers has the barrier" : "";
    return `a region in two dimensions, to stand over${instead}`;
  }
  const { status } = region.analysis.diagnosis;
  return status === "optimal"
    ? "a region with an inside, and no whole line in it"
    : `an optimum, and this problem is ${status}`;
}

/** Why the lens that was asked for is not the one in use. */
export function LensNote({ region, lens }: { region: ShownRegion; lens: Lens }): ReactNode {
  return (
    <p className="hint active">
      {LENS_NAMES[lens]} needs {needOf(region, lens)}.
    </p>
  );
}
