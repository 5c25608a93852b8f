import { type KeyboardEvent, memo, type PointerEvent, type ReactNode, useEffect } from "react";
import { nameOf } from "../../methods/list";
import { sizeOf } from "../../geometry/box";
import { planeProjection } from "../../geometry/camera";
import { outlineIn } from "../../geometry/polygon";
import { clamp, type Pixel, type Vector } from "../../geometry/vector";
import { counted, formatNumber, formatPoint } from "../../words/format";
import { CELL, cellChange, MAP_SIZE, mapExtent } from "../../solution/maps";
import { SETTING_NAMES } from "../../scenario/scenario";
import type { Solution } from "../../solution/solve";
import { changeScenario, type Gesture } from "../../state/edits";
import { preview } from "../../state/solving";
import type { MapPicture } from "../../worker/mapClient";
import { hideTip, showTip } from "../parts/Tooltip";
import { Axes, type Axis } from "../plot/Axes";
import { polygon } from "../plot/paths";
import { areaWithin, type Size } from "../plot/Plot";
import { ARROW_KEYS, followDrag, pointerAt } from "../plot/pointer";
import { linearTicks } from "../plot/ticks";
import { cellPaths, type Swatch } from "./colouring";

interface MapPlotProps {
  name: string;
  solution: Solution;
  picture: MapPicture;
  cells: Int8Array;
  swatches: Swatch[];
  size: Size;
  /** The first map of a row has the upright axis for all. */
  first: boolean;
}

const NO_TICKS = { values: [], labels: [], factored: "" };

const CELL_WORDS: Record<number, string> = {
  [CELL.overLimit]: "step limit",
  [CELL.failed]: "failed",
};

const Cells = memo(function Cells({ cells, swatches }: Pick<MapPlotProps, "cells" | "swatches">): ReactNode {
  return cellPaths(cells, swatches.length).map((path, k) => (
    <path key={k} d={path} fill={swatches[k].fill} className={swatches[k].className} />
  ));
});

function endPreview(): void {
  hideTip();
  preview(null);
}

export function MapPlot({
  name,
  solution,
  picture: { job, grids, done },
  cells,
  swatches,
  size,
  first,
}: MapPlotProps): ReactNode {
  useEffect(() => endPreview, []);
  const { axes } = job;
  const { region } = solution.analysis;
  const extent = mapExtent(axes);
  const area = areaWithin(size, first ? 46 : 8, 7, 8, 34);
  area.height = Math.min(area.height, (axes.kind === "start" ? 1.2 : 1.6) * area.width);
  area.width = Math.min(area.width, 1.8 * area.height);
  const projection = planeProjection(extent, area.width, area.height);
  const settings = axes.kind === "settings" ? [axes.across, axes.up] : null;
  const current: Vector =
    settings?.map((key) => solution.scenario[key]) ??
    region.axes.map((axis) => solution.runs[0].iterates[0].point[axis]);
  const marker = projection.toPixel(current);

  const outline =
    !settings && polygon(outlineIn(region.halfspaces, extent).map(({ from }) => projection.toPixel(from)));

  const cellAt = ({ x, y }: Pixel): number => {
    const [column, row] = [x / area.width, 1 - y / area.height].map((share) =>
      clamp(Math.floor(share * MAP_SIZE), 0, MAP_SIZE - 1),
    );
    return row * MAP_SIZE + column;
  };
  const choose = (at: Pixel, gesture: Gesture): void => changeScenario(cellChange(job, cellAt(at)), gesture);
  const onPointerMove = (event: PointerEvent): void => {
    if (event.buttons) return endPreview();
    const cell = cellAt(pointerAt(event));
    const change = cellChange(job, cell);
    const where =
      settings?.map((key) => `${SETTING_NAMES[key].symbol} = ${change[key]}`).join(", ") ??
      `${change.infeasible ? "Infeasible start" : "Start"} ${formatPoint(change.start!, formatNumber)}`;
    // Until a map is full, a cell may show its neighbour's count.
    const values = done < 1 ? [] : grids.map((grid) => grid[cell]);
    showTip(event, [
      where,
      ...values.map((value, k) => `${nameOf(job.methods[k])}: ${CELL_WORDS[value] ?? counted(value, "step")}`),
    ]);
    preview(change);
  };
  const onPointerDown = (event: PointerEvent): void => {
    const gesture = {};
    endPreview();
    choose(pointerAt(event), gesture);
    followDrag(event, (_, at) => choose(at, gesture));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    choose(
      { x: marker.x + (2 * arrow.x * area.width) / MAP_SIZE, y: marker.y + (2 * arrow.y * area.height) / MAP_SIZE },
      "map",
    );
  };

  const axis = (j: number, length: number): Axis => ({
    ticks: linearTicks(extent.low[j], extent.high[j], Math.round(length / 55)),
    place: (value) => ((j ? extent.high[j] - value : value - extent.low[j]) / sizeOf(extent)[j]) * length,
    term: settings?.[j] ?? "variable",
    title: settings ? (
      <tspan className="symbol">{SETTING_NAMES[settings[j]].symbol}</tspan>
    ) : (
      <tspan className="variable">{region.variables[region.axes[j]]}</tspan>
    ),
    unturned: settings !== null || region.variables[region.axes[j]].length < 3,
  });
  return (
    <>
      <Axes
        area={area}
        across={axis(0, area.width)}
        up={{ ...axis(1, area.height), ...(!first && { title: undefined, ticks: NO_TICKS }) }}
      />
      <g transform={`translate(${area.x} ${area.y})`}>
        <g className="map-cells" transform={`scale(${area.width / MAP_SIZE} ${area.height / MAP_SIZE})`}>
          <Cells cells={cells} swatches={swatches} />
        </g>
        {outline && <path className="map-outline casing" d={outline} />}
        {outline && <path className="map-outline" d={outline} />}
        <circle
          className="map-marker"
          cx={clamp(marker.x, 0, area.width)}
          cy={clamp(marker.y, 0, area.height)}
          r={4.5}
        />
        <rect
          className="surface map-surface"
          width={area.width}
          height={area.height}
          role="application"
          aria-label={`${name}: arrow keys move the ${settings ? "settings" : "start"}`}
          tabIndex={0}
          onPointerLeave={endPreview}
          {...{ onPointerMove, onPointerDown, onKeyDown }}
        />
      </g>
    </>
  );
}
