import type { ReactNode } from "react";
import { changeScenario } from "../../state/edits";
import { useStore } from "../../state/store";
import "./replaced.css";

/** Flags what was given for the start but is not used, and offers to use it after all. */
export function Replaced(): ReactNode {
  const replaced = useStore((state) => state.solution?.startingPoint?.replaced);
  if (!replaced?.length) return null;
  return (
    <p className="replaced">
      {replaced.map(({ note }) => note).join(" ")}{" "}
      {replaced.some(({ keepable }) => keepable) && (
        <button className="offer" onClick={() => changeScenario({ infeasible: true })}>
          Keep what I gave
        </button>
      )}
    </p>
  );
}
