import type { ReactNode } from "react";
import { useStore } from "../../state/store";

const MOST_NAMED = 3;

/** What the faint lines are, or nothing if there are none. `ofRuns` leaves out those that only the region draws. */
export function useTracesKey(ofRuns = false): string {
  return useStore(({ tracedRuns }) => {
    const drawn = tracedRuns.filter(({ trace }) => !ofRuns || trace.kind !== "objective");
    const labels = [...new Set(drawn.map(({ label }) => label))];
    const earlier = labels.length > MOST_NAMED ? `, and ${labels.length - MOST_NAMED} more` : "";
    return labels.length > 0 ? `Faint: ${labels.slice(-MOST_NAMED).join("; ")}${earlier}` : "";
  });
}

/** For exports alone: on the page, the line under the region says it. */
export function TracesKey({ ofRuns }: { ofRuns?: boolean }): ReactNode {
  const text = useTracesKey(ofRuns);
  return (
    text && (
      <span hidden>
        <span className="legend-item">{text}</span>
      </span>
    )
  );
}
