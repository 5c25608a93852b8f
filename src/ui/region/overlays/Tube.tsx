import { memo, type ReactNode } from "react";
import { clipByAll } from "../../../geometry/clip";
import { wallsOf } from "../../../geometry/box";
import { convexHull } from "../../../geometry/hull";
import { shownNeighbourhood } from "../../../rules/list";
import { useSetting } from "../../../state/store";
import { polygon } from "../../plot/paths";
import type { Viewport } from "../shownRegion";
import { useTube } from "./useTube";
import "./overlays.css";

/** The points that the rule's neighbourhood holds for some multipliers. Each stretch between two sections is convex. */
export const Tube = memo(function Tube({ viewport }: { viewport: Viewport }): ReactNode {
  const { region, projection, width, height } = viewport;
  const [schedule, steps] = [useSetting("schedule"), useSetting("steps")];
  const [beta, gamma] = [useSetting("beta"), useSetting("gamma")];
  const sections = useTube(region, shownNeighbourhood({ schedule, steps, beta, gamma }));
  // Close up, most of the tube is billions of pixels away.
  const screen = wallsOf({ low: [-width, -height], high: [2 * width, 2 * height] });
  const pixels = sections.map((section) => section.map(projection.toPixel).map(({ x, y }) => [x, y]));
  const stretches = pixels.slice(1).map((section, k) => {
    const hull = convexHull([...pixels[k], ...section]).map((point) => ({ point, edge: -1 }));
    const seen = clipByAll(hull, screen, 0).map(({ point: [x, y] }) => ({ x, y }));
    return seen.some(({ x, y }) => Math.abs(x - seen[0].x) + Math.abs(y - seen[0].y) > 0.3) ? polygon(seen) : "";
  });
  return <path className="tube" data-term="tube" d={stretches.join("")} />;
});
