import type { ReactNode } from "react";
import type { Neighbourhood } from "../../../rules/rule";
import type { Scenario } from "../../../scenario/scenario";
import { drawnNeighbourhoods } from "../../../solution/neighbourhoods";
import type { Run } from "../../../solution/runs";
import { useView } from "../../../state/store";
import { formatNumber } from "../../../words/format";
import { LegendItem } from "../../parts/Legend";

export function tubeName(each: Neighbourhood): string {
  return each.kind === "wide" ? `xs ≥ ${formatNumber(each.gamma)} × mean` : `N₂(${formatNumber(each.beta)})`;
}

/** An entry for each tube that some copy of the picture draws, as deep in colour as the tubes round it make it. */
export function TubeKey({ scenario, copies }: { scenario: Scenario; copies: Run[][] }): ReactNode {
  const method = useView("method");
  const depths = new Map(
    copies.flatMap((runs) => drawnNeighbourhoods(scenario, runs, method).map((each, k) => [tubeName(each), k + 1])),
  );
  return [...depths].map(([name, depth], k) => (
    <LegendItem key={name} term="tube" text={k === 0 ? `neighbourhood ${name}` : name}>
      {Array.from({ length: depth }, (_, layer) => (
        <path key={layer} className="tube" d="M-10 -6h20v12h-20z" />
      ))}
    </LegendItem>
  ));
}
