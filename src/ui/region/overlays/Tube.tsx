import { type ReactNode, useMemo } from "react";
import { clipByAll } from "../../../geometry/clip";
import { wallsOf } from "../../../geometry/box";
import { convexHull } from "../../../geometry/hull";
import type { Projection } from "../../../geometry/camera";
import { type Pixel, pixelDistance, type Vector } from "../../../geometry/vector";
import type { Neighbourhood } from "../../../rules/rule";
import { drawnNeighbourhoods } from "../../../solution/neighbourhoods";
import type { Run } from "../../../solution/runs";
import { useStore, useView } from "../../../state/store";
import { Label } from "../../plot/Label";
import { polygon } from "../../plot/paths";
import { isInSight } from "../pathOnScreen";
import type { Viewport } from "../shownRegion";
import { tubeName } from "./TubeKey";
import { useTube } from "./useTube";
import "./overlays.css";

interface TubeProps {
  viewport: Viewport;
  name: string;
  neighbourhood: Neighbourhood;
  /** The side that gets its name, if any does. */
  side?: 0 | 1;
}

/** The points that a neighbourhood holds for some multipliers. Each stretch between two sections is convex. */
function Tube({ viewport, name, neighbourhood, side }: TubeProps): ReactNode {
  const { region, projection, width, height } = viewport;
  const sections = useTube(name, region, neighbourhood);
  const outline = useMemo(() => outlineOf(sections, projection, width, height), [sections, projection, width, height]);
  return (
    <>
      <path className="tube" data-term="tube" d={outline} />
      {side !== undefined && (
        <Label at={sideOf(sections, viewport, side)} className="strong" term="tube">
          {tubeName(neighbourhood)}
        </Label>
      )}
    </>
  );
}

/** Points on one side of the tube, where it is widest first. */
function sideOf(sections: Vector[][], viewport: Viewport, side: 0 | 1): Pixel[] {
  const across = sections.map((section) => {
    const pixels = section.map(viewport.projection.toPixel).sort((a, b) => a.x + a.y - b.x - b.y);
    return [pixels[0], pixels.at(-1)!];
  });
  return across
    .filter(([a, b]) => a && pixelDistance(a, b) > 20)
    .sort(([a, b], [c, d]) => pixelDistance(c, d) - pixelDistance(a, b))
    .map((ends) => ends[side])
    .filter((pixel) => isInSight(viewport, pixel));
}

function outlineOf(sections: Vector[][], projection: Projection, width: number, height: number): string {
  // Close up, most of the tube is billions of pixels away.
  const screen = wallsOf({ low: [-width, -height], high: [2 * width, 2 * height] });
  const pixels = sections.map((section) => section.map(projection.toPixel).map(({ x, y }) => [x, y]));
  const stretches = pixels.slice(1).map((section, k) => {
    const hull = convexHull([...pixels[k], ...section]).map((point) => ({ point, edge: -1 }));
    const seen = clipByAll(hull, screen, 0).map(({ point: [x, y] }) => ({ x, y }));
    return seen.some(({ x, y }) => Math.abs(x - seen[0].x) + Math.abs(y - seen[0].y) > 0.3) ? polygon(seen) : "";
  });
  return stretches.join("");
}

/** The rules' tube, or those of a method that has its own. Where they overlap, the colour is deeper. */
export function Tubes({ viewport, runs }: { viewport: Viewport; runs: Run[] }): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const drawn = drawnNeighbourhoods(scenario, runs, useView("method"));
  return drawn.map((neighbourhood, k) => (
    <Tube
      key={k}
      name={`${k + 1} of ${drawn.length}`}
      side={drawn.length === 1 ? undefined : k === 0 ? 0 : 1}
      {...{ viewport, neighbourhood }}
    />
  ));
}
