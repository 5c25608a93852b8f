import { memo, type ReactNode } from "react";
import type { Pixel } from "../../geometry/vector";
import { PlacedText } from "./Label";
import { PRIORITY } from "./labelPlacer";
import type { Area } from "./Plot";
import type { Ticks } from "./ticks";
import type { Termed } from "../parts/term";

export interface Axis extends Termed {
  ticks: Ticks;
  /** From a value to a pixel within the area. */
  place(value: number): number;
  title?: ReactNode;
  /** Follows the title and what its ticks factor out. */
  remark?: string;
  /** A title of a letter or two is misread when turned on its side. */
  unturned?: boolean;
}

interface AxesProps {
  area: Area;
  across: Axis;
  up: Axis;
  gridded?: boolean;
}

/** A tick's label may be pushed this far to keep it whole at the plot's edge. */
const TICK = { priority: PRIORITY.tick, slide: 7 };
const TITLE = { className: "axis-title middle", priority: PRIORITY.title, slide: Infinity, shrinks: true };
const LEFTWARD = { x: -1, y: 0 };

/** Its props are plain values, so one that stays where it is costs nothing. */
const Tick = memo(function Tick({ x, y, up, text }: Pixel & { up?: boolean; text: string }): ReactNode {
  return (
    <PlacedText className={up ? "tick end" : "tick middle"} at={{ x, y, side: up ? LEFTWARD : undefined }} {...TICK}>
      {text}
    </PlacedText>
  );
});

export function Axes({ area: { x, y, width, height }, across, up, gridded }: AxesProps): ReactNode {
  const [columns, rows] = [across, up].map(({ ticks, place }) =>
    ticks.values.map((value) => Math.round(10 * place(value)) / 10),
  );
  const marks = columns.map((at) => `M${at} ${height}v4`).join("") + rows.map((at) => `M0 ${at}h-4`).join("");
  return (
    <g className="axes" aria-hidden>
      <g transform={`translate(${x} ${y})`}>
        {gridded && <path className="grid" d={rows.map((at) => `M0 ${at}h${width}`).join("")} />}
        <path className="axis" d={`M0 0V${height}H${width}${marks}`} />
      </g>
      {columns.map((at, k) => (
        <Tick key={k} x={x + at} y={y + height + 12} text={across.ticks.labels[k]} />
      ))}
      {rows.map((at, k) => (
        <Tick key={k} x={x - 5} y={y + at} text={up.ticks.labels[k]} up />
      ))}
      {across.title && (
        <PlacedText at={{ x: x + width / 2, y: y + height + 27 }} term={across.term} {...TITLE}>
          {across.title}
          {across.ticks.factored + (across.remark ?? "")}
        </PlacedText>
      )}
      {up.title && (
        <PlacedText
          at={{ x: 9, y: y + height / 2 }}
          term={up.term}
          turned={!up.unturned || !!up.ticks.factored}
          {...TITLE}
          className="axis-title middle up"
        >
          {up.title}
          {up.ticks.factored + (up.remark ?? "")}
        </PlacedText>
      )}
    </g>
  );
}
