import type { ReactNode } from "react";
import { LegendItem } from "../parts/Legend";
import type { Termed } from "../parts/term";
import type { KeyEntry } from "./measure";

const SAMPLES = {
  solid: <path className="trail thin" d="M-11 0h22" />,
  dashed: (
    <g className="second">
      <path className="trail thin" d="M-11 0h22" />
    </g>
  ),
  guide: <path className="guide" d="M-11 0h22" />,
  band: <path className="band" d="M-10 -6h20v12h-20z" />,
};

export function ChartKey({ entries, term }: { entries: KeyEntry[] } & Termed): ReactNode {
  return (
    <div className="legend chart-key" data-roving>
      {entries.map((entry, k) => (
        <LegendItem key={k} term={entry.term ?? term} text={entry.text}>
          {entry.sample && SAMPLES[entry.sample]}
        </LegendItem>
      ))}
    </div>
  );
}
