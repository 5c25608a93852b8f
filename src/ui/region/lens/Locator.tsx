import { memo, type ReactNode, useMemo } from "react";
import { type Box, grow, middleOf, sizeOf } from "../../../geometry/box";
import { type Camera, orbitProjection, planeProjection, type Projection, visibleBox } from "../../../geometry/camera";
import { boundaryIn, outlineIn } from "../../../geometry/polygon";
import { isOwnEdge, wholeSolid } from "../../../geometry/solid";
import { trim } from "../../../geometry/tidy";
import { clamp } from "../../../geometry/vector";
import { formatNumber } from "../../../words/format";
import { useView } from "../../../state/store";
import { Avoid } from "../../plot/Label";
import { polygon, polyline } from "../../plot/paths";
import { LOCATOR, type LocatorPlace } from "../freePlaces";
import { pathPoints, type ShownRegion, type Viewport } from "../shownRegion";
import "./lens.css";

const MAP = { width: LOCATOR.width, height: LOCATOR.mapHeight };
const SMALLEST_WINDOW = 7;
const GROUPED = new Intl.NumberFormat("en");

function mapProjection({ box, axes }: ShownRegion, camera: Camera): Projection {
  const { width, height } = MAP;
  if (axes.length === 3) return orbitProjection(box, { ...camera, zoom: 0.95, panX: 0, panY: 0 }, width, height);
  const fitted = grow(box, 1.24);
  if (axes.length === 2) return planeProjection(visibleBox(fitted, width, height), width, height);
  const strip = planeProjection({ low: [fitted.low[0], -1], high: [fitted.high[0], 1] }, width, height);
  return { ...strip, toPixel: ([along, across = 0]) => strip.toPixel([along, across]) };
}

const Miniature = memo(function Miniature({ region, map }: { region: ShownRegion; map: Projection }): ReactNode {
  const { halfspaces, box, axes } = region;
  const solid = axes.length === 3 ? wholeSolid(region) : null;
  if (region.kind === "shadow")
    return <path className="traced-path" d={polyline(pathPoints(region).map(map.toPixel))} />;
  if (solid) {
    const edges = solid.edges.filter((edge) => isOwnEdge(solid, edge));
    const lines = edges.map(({ ends }) => polyline(ends.map((end) => map.toPixel(solid.vertices[end]))));
    return <path className="miniature" d={lines.join("")} />;
  }
  const flat = halfspaces.map((each) => ({ ...each, normal: [each.normal[0], each.normal[1] ?? 0] }));
  const within = axes.length === 2 ? box : { low: [box.low[0], -0.1], high: [box.high[0], 0.1] };
  const corners = outlineIn(flat, grow(within, 1.0001)).map(({ from }) => map.toPixel(from));
  if (corners.length > 0) return <path className="miniature" d={polygon(corners)} />;
  // An empty region has only its lines to show.
  const lines = flat.flatMap((each) => boundaryIn(each, within) ?? []);
  return <path className="miniature" d={lines.map(({ from, to }) => polyline([from, to].map(map.toPixel))).join("")} />;
});

function formatTimes(times: number): string {
  if (times < 1) return formatTimes(1 / times).replace("×", "÷");
  return `×${times >= 1000 && times < 995_000 ? GROUPED.format(trim(times, 2)) : formatNumber(trim(times, 2))}`;
}

interface LocatorProps {
  viewport: Viewport;
  part: Box;
  times: number;
  place: LocatorPlace;
}

/** The whole region in small, with the part that is shown and how many times that is magnified. */
export function Locator({ viewport: { region }, part, times, place }: LocatorProps): ReactNode {
  const camera = useView("camera");
  const map = useMemo(() => mapProjection(region, camera), [region, camera]);
  const middle = map.toPixel(middleOf(part));
  const sides = sizeOf(part).map((size, j) => size * map.units[j]);
  const [across, down] = [sides[0], sides[1] ?? 14].map((side) => Math.max(SMALLEST_WINDOW, side) / 2);
  const [left, right] = [-across, across].map((reach) => clamp(middle.x + reach, 1, MAP.width - 1));
  const [top, bottom] = [-down, down].map((reach) => clamp(middle.y + reach, 1, MAP.height - 1));
  const { half, scale } = place;
  const caption = formatTimes(times);
  // A bold digit of a wide font is two thirds of its size across.
  const fontSize = Math.min(11.5, Math.floor((3 * half.x) / caption.length));
  return (
    <>
      <Avoid these={[{ points: [place], half, weight: Infinity }]} />
      <g className="locator inert" transform={`translate(${place.x - half.x} ${place.y - half.y})`}>
        <rect className="card" data-term="locator" width={2 * half.x} height={2 * half.y} rx={5} />
        {scale > 0 && (
          <svg x={half.x - (scale * MAP.width) / 2} width={scale * MAP.width} height={scale * MAP.height}>
            <g transform={`scale(${scale})`}>
              <Miniature region={region} map={map} />
              <path className="window" d={`M${left} ${top}H${right}V${bottom}H${left}Z`} />
            </g>
          </svg>
        )}
        <text className="times middle" x={half.x} y={2 * half.y - 4} style={{ fontSize }}>
          {caption}
        </text>
      </g>
    </>
  );
}
