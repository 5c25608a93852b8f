import { nameOf } from "../../methods/list";
import { colourOf } from "../plot/colour";
import { CELL, MAP_SIZE } from "../../solution/maps";
import type { MapPicture } from "../../worker/mapClient";
import type { Termed } from "../parts/term";

/** From few steps to many. Lightness falls steadily, so the order survives colour blindness and print. */
const RAMP = ["#fdf3a9", "#d3e88b", "#9bd58a", "#63bd95", "#3aa09f", "#2f80a0", "#365f95", "#3b3f7d", "#2c2150"];

/** One colour of a map, with its legend text. */
export interface Swatch extends Termed {
  label: string;
  fill?: string;
  className?: string;
}

export interface Colouring {
  swatches: Swatch[];
  /** For each map, the swatch of each cell, or −1 for none. */
  maps: Int8Array[];
}

const FAILURES: Swatch[] = [
  { label: "limit", term: "limit", className: "cell-limit" },
  { label: "failed", term: "outcome", className: "cell-failed" },
];

/** One scale for all methods, in equal ratios, since counts run from a handful to hundreds. */
export function colourBySteps({ grids }: MapPicture): Colouring {
  let [least, most] = [Infinity, 0];
  for (const grid of grids) {
    for (let cell = 0; cell < grid.length; cell++) {
      const steps = grid[cell];
      if (steps >= 0 && steps < least) least = steps;
      if (steps > most) most = steps;
    }
  }
  const ratio = (most + 1) / Math.max(1, least);
  const starts =
    least > most
      ? []
      : [
          ...new Set(RAMP.map((_, k) => (k ? Math.round(Math.max(1, least) * ratio ** (k / RAMP.length)) : least))),
        ].filter((start) => start <= most);
  const swatches = starts.map((start, k) => ({
    label: (starts[k + 1] ?? most + 1) > start + 1 ? `${start}+` : String(start),
    fill: RAMP[Math.round((k * (RAMP.length - 1)) / Math.max(1, starts.length - 1))],
  }));
  const bins = Int8Array.from({ length: most + 1 }, (_, steps) => starts.findLastIndex((start) => start <= steps));
  const maps = grids.map((grid) => {
    const map = new Int8Array(grid.length).fill(-1);
    for (let cell = 0; cell < grid.length; cell++) {
      const value = grid[cell];
      if (value >= 0) map[cell] = bins[value];
      else if (value !== CELL.pending) map[cell] = starts.length + Number(value === CELL.failed);
    }
    return map;
  });
  return { swatches: [...swatches, ...FAILURES], maps };
}

export function colourByWinner({ job, grids }: MapPicture): Colouring {
  const swatches = job.methods.map((method) => ({
    term: method,
    label: nameOf(method),
    className: `cell-winner ${colourOf(method)}`,
  }));
  const winners = new Int8Array(MAP_SIZE ** 2).map((_, cell) => {
    const values = grids.map((grid) => grid[cell]);
    if (values[0] === CELL.pending) return -1;
    const best = Math.min(...values.filter((steps) => steps >= 0));
    if (best === Infinity) return grids.length + 1;
    return values.indexOf(best) === values.lastIndexOf(best) ? values.indexOf(best) : grids.length;
  });
  return {
    swatches: [...swatches, { label: "tie", className: "cell-limit" }, { ...FAILURES[1], label: "none converges" }],
    maps: [winners],
  };
}

/** A path for each swatch, made of runs of like cells, in a square with one unit to a cell. */
export function cellPaths(cells: Int8Array, swatches: number): string[] {
  const paths = Array<string>(swatches).fill("");
  for (let row = 0; row < MAP_SIZE; row++) {
    for (let from = 0, to = 1; from < MAP_SIZE; from = to++) {
      const swatch = cells[row * MAP_SIZE + from];
      while (to < MAP_SIZE && cells[row * MAP_SIZE + to] === swatch) to++;
      if (swatch >= 0) paths[swatch] += `M${from} ${MAP_SIZE - 1 - row}h${to - from}v1H${from}z`;
    }
  }
  return paths;
}
