import type { ReactNode } from "react";
import { mean } from "../../geometry/vector";
import { tightPairs } from "../../solution/manyPairs";
import { isDrawable } from "../../solution/region";
import type { Solution } from "../../solution/solve";
import { LegendItem } from "../parts/Legend";
import { Avoid, Label } from "../plot/Label";
import { around, PRIORITY } from "../plot/labelPlacer";
import type { Construction } from "./construction";

/** The pairs that end with no slack, or those that end with no multiplier. */
export interface PairGroup {
  name: "tight" | "loose";
  /** The letter of what is 0 at the optimum. */
  zero: string;
  pairs: Set<number>;
}

/** A region that is drawn shows by itself which walls are tight, so only larger problems get groups. */
export function pairGroupsOf({ analysis, scenario }: Solution): PairGroup[] {
  const tight = isDrawable(analysis.region) ? null : tightPairs(analysis);
  if (!tight) return [];
  const letters = scenario.side === "primal" ? "xs" : "sx";
  return (["tight", "loose"] as const)
    .map((name, k) => ({
      name,
      zero: letters[k],
      pairs: new Set(tight.flatMap((is, i) => (is === (k === 0) ? i : []))),
    }))
    .filter(({ pairs }) => pairs.size > 0);
}

export const describeGroup = ({ name, zero, pairs }: PairGroup): string =>
  `${pairs.size} ${name}: ${zero} = 0 at the optimum`;

export function GroupKey({ groups }: { groups: PairGroup[] }): ReactNode {
  return groups.map((group) => (
    <LegendItem key={group.name} term={group.name} text={describeGroup(group)}>
      <circle className={`marks ${group.name}`} cx={5} r={3.8} />
    </LegendItem>
  ));
}

/** A name beside each group, once no pair of one lies among the other's. Until then only the markers tell them apart. */
export function GroupNames({
  groups,
  constructions,
}: {
  groups: PairGroup[];
  constructions: Construction[];
}): ReactNode {
  const clouds = groups.map(({ pairs }) => constructions.filter(({ pair }) => pairs.has(pair)).map(({ here }) => here));
  // Along the curve xs = μ, which runs from the upper left to the lower right.
  const [first, second = []] = clouds.map((cloud) => cloud.map(({ x, y }) => x + y));
  const apart = first && (Math.max(...first) < Math.min(...second) || Math.max(...second) < Math.min(...first));
  if (!apart) return null;
  return groups.map(({ name, zero }, k) => {
    const [x, y] = mean(clouds[k].map((at) => [at.x, at.y]));
    const spots = [10, 22, 36].flatMap((gap) => around({ x, y }, gap));
    return (
      <g key={name}>
        <Avoid these={clouds[k].map((at) => ({ points: [at], half: { x: 4, y: 4 } }))} />
        <Label at={spots} priority={PRIORITY.remark} slide={12} className="strong" term={name}>
          {name}, <tspan className="symbol">{zero}</tspan>* = 0
        </Label>
      </g>
    );
  });
}
