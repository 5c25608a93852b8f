import { type Box, boxAt, grow, middleOf, sizeOf } from "../../geometry/box";
import { type Camera, HOME_CAMERA, orbitProjection, panUnit } from "../../geometry/camera";
import { decade, roundTo, trim } from "../../geometry/tidy";
import { add, clamp, type Pixel, scale, type Vector } from "../../geometry/vector";
import type { Lens } from "../../scenario/view";
import type { Run } from "../../solution/runs";
import { currentStep } from "../../state/playback";
import { setFrame } from "../../state/sketching";
import { shownRuns } from "../../solution/summary";
import { getState, setState, setView } from "../../state/store";
import type { Movement } from "../plot/movement";
import { type Viewport, isPlain, lensOf, optimumOf, positionOf, type ShownRegion } from "./shownRegion";

const DEGREES_PER_PIXEL = 0.5;
const CAMERA_ZOOM = { least: 0.1, most: 1e5 };

/** The frame in the view if it suits the region, and otherwise one that fits the region. */
export function frameOf(region: ShownRegion, chosen: Box | null): Box {
  if (chosen?.low.length === region.axes.length) return chosen;
  return region.axes.length === 3 ? region.box : grow(region.box, 1.18);
}

/** Rounded, to keep links short. */
export function setCamera({ azimuth, elevation, zoom, panX, panY }: Camera): void {
  const limited = clamp(zoom, CAMERA_ZOOM.least, CAMERA_ZOOM.most);
  const pan = (value: number): number => roundTo(clamp(value, -100, 100), decade(0.003 / limited));
  const camera = {
    azimuth: roundTo(((azimuth % 360) + 360) % 360, 0.1),
    elevation: roundTo(clamp(elevation, -90, 90), 0.1),
    zoom: trim(limited, 4),
    panX: pan(panX),
    panY: pan(panY),
  };
  setView({ camera });
}

export function turnedBy(camera: Camera, { x, y }: Pixel): Camera {
  const elevation = clamp(camera.elevation + y * DEGREES_PER_PIXEL, -90, 90);
  return { ...camera, azimuth: camera.azimuth - x * DEGREES_PER_PIXEL, elevation };
}

/** The camera after a slide or a zoom, on a picture with this middle and radius in pixels. */
export function movedBy(camera: Camera, { zoom, shift }: Movement, middle: Pixel, radius: number): Camera {
  const pan = (axis: "x" | "y"): number => (shift[axis] + (zoom - 1) * middle[axis]) / (zoom * radius);
  return { ...camera, zoom: camera.zoom * zoom, panX: camera.panX + pan("x"), panY: camera.panY + pan("y") };
}

const closeUps = new Map<Run[], Box>();

/** Tells the buttons what a copy of the picture has closed in on, until the returned function is called. */
export function noteCloseUp(runs: Run[], closeUp: Box | null): () => void {
  if (closeUp) closeUps.set(runs, closeUp);
  return () => void closeUps.delete(runs);
}

function closeUpNow(): Box | undefined {
  const { method } = getState().view;
  return ([...closeUps].find(([runs]) => runs.some((run) => run.method === method)) ?? [...closeUps][0])?.[1];
}

/** A frame chosen by hand stays as it is from then on. */
function holdFrame(frame: Box): void {
  const before = getState().view.frame;
  setFrame(frame);
  if (getState().view.frame !== before) setView({ lens: "whole" });
}

function unzoomed(): Camera {
  const { azimuth, elevation } = getState().view.camera;
  return { ...HOME_CAMERA, azimuth, elevation };
}

/** A frame far inside a solid's box shows a block cut out of the solid. It is the frame that zooms there. */
export function isCutOut(region: ShownRegion, frame: Box): boolean {
  return sizeOf(frame).every((size, j) => size < sizeOf(region.box)[j] / 4);
}

/** Slides and zooms a line, a plane or a block of a solid. */
export function moveFrame({ frame, closeUp, projection, width, height }: Viewport, { zoom, shift }: Movement): void {
  const shown = closeUp ?? frame;
  // The pixel that the movement brings to the middle, from the middle.
  const [x, y] = [(width / 2 - shift.x) / zoom - width / 2, (height / 2 - shift.y) / zoom - height / 2];
  holdFrame(boxAt(add(middleOf(shown), projection.unshift({ x, y })), scale(sizeOf(shown), 1 / zoom)));
}

export function chooseLens(lens: Lens): void {
  setState({ tool: "move" });
  setView({ lens, frame: null, camera: unzoomed() });
}

export function fit(): void {
  setView({ frame: null, camera: unzoomed(), ...(closeUpNow() && { lens: "whole" }) });
}

export function zoomBy(region: ShownRegion, factor: number): void {
  const { camera, frame, lens } = getState().view;
  const closeUp = closeUpNow();
  const shown = closeUp ?? frameOf(region, frame);
  const zoomed = { ...camera, zoom: camera.zoom * factor };
  if (!isPlain(lensOf(region, lens))) setCamera(zoomed);
  else if (region.axes.length < 3 || closeUp || isCutOut(region, shown)) holdFrame(grow(shown, 1 / factor));
  else holdCamera(zoomed);
}

/** A zoom or a pan of the whole solid by hand. */
export function holdCamera(camera: Camera): void {
  setView({ lens: "whole" });
  setCamera(camera);
}

/** The pan that brings a point of a solid to the middle of the plot. */
function panTo(point: Vector, frame: Box, camera: Camera): Pixel {
  const { x, y } = orbitProjection(frame, { ...camera, panX: 0, panY: 0 }, 2, 2).toPixel(point);
  const unit = panUnit(camera, 2, 2);
  return { x: (1 - x) / unit, y: (1 - y) / unit };
}

/** Closes in on the optimum: as far as still shows the current iterates, and at least four times. */
export function zoomToOptimum(region: ShownRegion): void {
  const state = getState();
  const optimum = optimumOf(region);
  if (!optimum) return;
  const { camera } = state.view;
  const closeUp = closeUpNow();
  const frame = closeUp ?? frameOf(region, state.view.frame);
  const solid = optimum.length === 3;
  const sizes = scale(sizeOf(frame), solid ? 1 / camera.zoom : 1);
  const current = shownRuns(state.solution?.runs ?? [], state.view.hide).map(
    ({ iterates }) => iterates[Math.min(currentStep(state), iterates.length - 1)],
  );
  const offsets = current.flatMap((iterate) =>
    positionOf(region, iterate).map((value, j) => Math.abs(value - optimum[j]) / sizes[j]),
  );
  const share = clamp(2.6 * Math.max(...offsets), 1e-9, 0.25);
  if (!solid || closeUp || isCutOut(region, frame)) return holdFrame(boxAt(optimum, scale(sizes, share)));
  const { x, y } = panTo(optimum, frame, camera);
  holdCamera({ ...camera, zoom: camera.zoom / share, panX: x, panY: y });
}
