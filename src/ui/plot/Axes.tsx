import type { ReactNode } from "react";
import type { Area } from "./Plot";
import type { Ticks } from "./ticks";

export interface Axis {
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

export function Axes({ area: { x, y, width, height }, across, up, gridded }: AxesProps): ReactNode {
  const [columns, rows] = [across, up].map(({ ticks, place }) =>
    ticks.values.map((value) => Math.round(10 * place(value)) / 10),
  );
  const marks = columns.map((at) => `M${at} ${height}v4`).join("") + rows.map((at) => `M0 ${at}h-4`).join("");
  return (
    <g className="axes" transform={`translate(${x} ${y})`} aria-hidden>
      {gridded && <path className="grid" d={rows.map((at) => `M0 ${at}h${width}`).join("")} />}
      <path className="axis" d={`M0 0V${height}H${width}${marks}`} />
      {columns.map((at, k) => (
        <text key={k} className="tick middle" x={at} y={height + 16}>
          {across.ticks.labels[k]}
        </text>
      ))}
      {rows.map((at, k) => (
        <text key={-1 - k} className="tick end" x={-7} y={at + 4}>
          {up.ticks.labels[k]}
        </text>
      ))}
      {across.title && (
        <text className="axis-title middle" x={width / 2} y={height + 31}>
          {across.title}
          {across.ticks.factored + (across.remark ?? "")}
        </text>
      )}
      {up.title && (
        <text
          className="axis-title middle"
          transform={`translate(${13 - x} ${height / 2})${up.unturned && !up.ticks.factored ? "" : " rotate(-90)"}`}
        >
          {up.title}
          {up.ticks.factored + (up.remark ?? "")}
        </text>
      )}
    </g>
  );
}
