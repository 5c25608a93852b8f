import { range } from "d3-array";
import { memo, type ReactNode } from "react";
import { type Pixel, pixelDistance } from "../../geometry/vector";
import { beadMu } from "../../solution/currentMu";
import { usePathAlone } from "../../state/shown";
import { useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { Avoid, Label } from "../plot/Label";
import { around, PRIORITY, stopsAlong } from "../plot/labelPlacer";
import { markers } from "../plot/markers";
import { polyline } from "../plot/paths";
import { isInSight, pathOnScreen, type PathPixel, pathPixelAt } from "./pathOnScreen";
import { coordinates, CRAMPED, type Viewport } from "./shownRegion";

/** Round values of μ that keep this far from each other and from the path's ends, the roundest first. */
function marksOn(viewport: Viewport, points: PathPixel[], factors: number[], apart: number): PathPixel[] {
  const [first, last] = [points[0], points.at(-1)!];
  const marks: PathPixel[] = [];
  for (const factor of factors) {
    for (const power of range(Math.ceil(Math.log10(last.mu)), Math.log10(first.mu / factor))) {
      const mark = pathPixelAt(viewport, factor * 10 ** power);
      const isClear = (other: Pixel, k: number): boolean => pixelDistance(other, mark) > (k < 2 ? apart / 2 : apart);
      if (isInSight(viewport, mark) && [first, last, ...marks].every(isClear)) marks.push(mark);
    }
  }
  return marks;
}

/** The central path with values of μ along it, from the analytic centre where there is one. */
export const CentralPath = memo(function CentralPath({ viewport }: { viewport: Viewport }): ReactNode {
  const { region, projection, width, bare } = viewport;
  const alone = usePathAlone();
  const bead = useStore(({ solution, view }) => alone && solution && beadMu(solution, view.mu));
  if (!(useView("layers").includes("path") || alone) || !region.path) return null;
  const points = pathOnScreen(viewport);
  const centre = region.centre ? [projection.toPixel(coordinates(region, region.centre))] : [];
  const named = !bare && width >= CRAMPED;
  const marks = named ? marksOn(viewport, points, alone ? [1, 3] : [1], alone ? 36 : 50) : [];
  const stops = stopsAlong(
    points.filter((point) => !bare && isInSight(viewport, point)),
    22,
    10,
    // Beside the centre's dot, the name would seem to be the dot's.
  ).filter((stop) => centre.every((dot) => pixelDistance(dot, stop) > 20));
  const beside = (at: Pixel) => [7, 13].flatMap((gap) => around(at, gap));
  return (
    <g className={alone ? "inert path-alone" : "inert"}>
      <path className="central-path" data-term="path" d={polyline([...centre, ...points])} />
      <path className="centre" data-term="centre" d={markers("dot", centre, 4.5)} />
      <path className="path-marks" data-term="pathMark" d={markers("dot", marks, 2.8)} />
      <Avoid these={[{ points }]} />
      <Label at={named ? centre.flatMap(beside) : []} priority={PRIORITY.tick} term="centre" avoidsLines>
        analytic centre
      </Label>
      {marks
        .filter((mark) => !bead || pixelDistance(mark, pathPixelAt(viewport, bead)) > 18)
        .map((mark) => (
          <Label key={mark.mu} at={beside(mark)} priority={PRIORITY.tick} term="pathMark" avoidsLines>
            {`μ = ${formatNumber(mark.mu)}`}
          </Label>
        ))}
      <Label
        at={[...stops.slice(4), ...stops.slice(0, 4)].flatMap((stop) => around(stop, 7))}
        priority={PRIORITY.aside}
        term="path"
        avoidsLines
      >
        central path
      </Label>
    </g>
  );
});
