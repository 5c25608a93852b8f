import { memo, type ReactNode } from "react";
import { grow } from "../../../geometry/box";
import { type Halfspace } from "../../../geometry/halfspace";
import { sectionOf } from "../../../geometry/solid";
import { add, clamp, dot, mean, norm, offset } from "../../../geometry/vector";
import { labelOf } from "../../../words/labels";
import { selectedConstraint } from "../../../state/pairs";
import { litConstraint, useStore } from "../../../state/store";
import { Arrow } from "../../plot/Arrow";
import { Label } from "../../plot/Label";
import { around, PRIORITY } from "../../plot/labelPlacer";
import { polygon } from "../../plot/paths";
import { optimalFaceWalls, roleOf } from "../constraintRole";
import type { Viewport } from "../shownRegion";
import type { Drawing, DrawnEdge } from "./drawing";

interface FacesProps {
  viewport: Viewport;
  drawing: Drawing;
}

/** Faces of one shade are one path, so that a solid has few elements however many faces it has. */
const SHADES = [0.05, 0.1, 0.15, 0.2, 0.26, 0.32, 0.38, 0.45];
const shadeIndex = (shade: number): number => clamp(Math.floor(shade * 10), 0, SHADES.length - 1);

const joined = (parts: { path: string }[]): string => parts.map(({ path }) => path).join("");

/** A plane that is no face of the solid, as far as it lies in the picture's box. */
function sheetOf({ projection, visible }: Viewport, plane: Halfspace, within: Halfspace[] = []): string {
  return polygon(sectionOf(plane, within, grow(visible, 1.1)).map(projection.toPixel));
}

function Highlights({ viewport, drawing: { faces } }: FacesProps): ReactNode {
  const selected = useStore(selectedConstraint);
  const lit = useStore(litConstraint);
  const faceOf = (constraint?: number): string => joined(faces.filter(({ plane }) => plane.constraint === constraint));
  const litPlane = viewport.region.halfspaces.find(({ constraint }) => constraint === lit);
  return (
    <>
      <path className="selected-face" data-term="pair" d={faceOf(selected)} />
      <path className="lit-face" d={faceOf(lit) || (litPlane ? sheetOf(viewport, litPlane) : "")} />
    </>
  );
}

/** The planes of a conflict, each with an arrow to the side that it allows. */
function Conflict({ viewport }: { viewport: Viewport }): ReactNode {
  const { region, projection, visible } = viewport;
  const planes = region.halfspaces.filter(({ constraint }) => roleOf(region, constraint) === "conflict");
  return planes.map((plane, k) => {
    const corners = sectionOf(plane, [], grow(visible, 1.1));
    if (corners.length === 0) return null;
    const from = projection.toPixel(mean([...corners, corners[k % corners.length], corners[k % corners.length]]));
    const [right, up] = projection.facing(plane.normal);
    return (
      <g key={k} className="ray" data-term="conflict">
        <path className="conflict-plane" d={sheetOf(viewport, plane)} />
        <Arrow from={from} to={offset(from, { x: -right, y: up }, 34)} className="step-taken" />
        <Label
          at={[offset(from, { x: right, y: -up }, 10), ...around(from, 5)]}
          priority={PRIORITY.remark}
          className="own-colour ray"
        >
          {labelOf(region.analysis, plane.constraint)}
        </Label>
      </g>
    );
  });
}

/** Arrows that carry the edges of an open region on beyond the picture. */
function Openings({ viewport: { region, projection, visible } }: { viewport: Viewport }): ReactNode {
  const { rays, vertices, halfspaces } = region;
  const parallel = (ray: number[], tight: number[]): boolean =>
    halfspaces.filter(({ normal, constraint }) => {
      const rate = dot(normal, ray);
      return tight.includes(constraint) && Math.abs(rate) < 1e-9 * norm(normal) * norm(ray);
    }).length >= 2;
  return vertices.flatMap(({ point, tight }, v) =>
    rays
      .filter((ray) => parallel(ray, tight))
      .map((ray, r) => {
        const room = Math.min(
          ...ray.map((rate, j) => Math.abs(((rate > 0 ? visible.high : visible.low)[j] - point[j]) / rate) || Infinity),
        );
        const [from, to] = [room, 1.18 * room].map((length) => projection.toPixel(add(point, ray, length)));
        return <Arrow key={`${v} ${r}`} from={from} to={to} className="opening" size={8} />;
      }),
  );
}

export const Faces = memo(function Faces({ viewport, drawing }: FacesProps): ReactNode {
  const { region } = viewport;
  const { faces, edges } = drawing;
  const { cap, halfspaces } = region;
  const optimal = optimalFaceWalls(region);
  const isOptimal = ({ constraint }: Halfspace): boolean => optimal.includes(constraint);
  const edgesWhere = (test: (edge: DrawnEdge) => boolean): string => joined(edges.filter(test));
  const isBlock = viewport.visible !== region.box;
  const { faceDimension } = region.analysis;
  return (
    <g className="inert">
      <path data-region d={polygon(drawing.silhouette)} />
      <path
        className="back-faces"
        d={joined(faces.filter(({ front }) => !front)) + (isBlock ? drawing.backdrop : "")}
      />
      <path className="hidden-edges" d={edgesWhere(({ hidden, cut, smooth }) => hidden && !cut && !smooth)} />
      {SHADES.map((opacity, k) => (
        <path
          key={k}
          className="face"
          d={joined(faces.filter(({ front, shade }) => front && shadeIndex(shade) === k))}
          fillOpacity={opacity}
        />
      ))}
      <Highlights viewport={viewport} drawing={drawing} />
      {faceDimension === 2 && (
        <path className="optimal-face" d={joined(faces.filter(({ plane }) => isOptimal(plane)))} />
      )}
      {cap && <path className="wall cap" data-term="cap" d={sheetOf(viewport, cap, halfspaces)} />}
      <path className="cut-edges" d={edgesWhere(({ cut }) => cut)} />
      <path
        className="wall edges"
        data-term="wall"
        d={edgesWhere(({ hidden, cut, smooth }) => !hidden && !cut && !smooth)}
      />
      {faceDimension === 1 && (
        <path className="optimal-edge" d={edgesWhere(({ planes }) => planes.length > 0 && planes.every(isOptimal))} />
      )}
      {!isBlock && <Openings viewport={viewport} />}
      <Conflict viewport={viewport} />
    </g>
  );
});
