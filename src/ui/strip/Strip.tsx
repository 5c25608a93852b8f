import type { ReactNode } from "react";
import { useStore } from "../../state/store";
import { ProblemLine } from "./ProblemLine";
import { Counts, Reasons } from "./Standings";
import "./projector.css";
import "./strip.css";

/** What stands for the problem's editor and the list of methods while the sidebar is a strip. */
export function Strip(): ReactNode {
  const solution = useStore((state) => (state.failure ? null : state.solution));
  if (!solution) return null;
  return (
    <>
      <ProblemLine analysis={solution.analysis} />
      {solution.runs.length > 0 && <Counts solution={solution} />}
      <Reasons solution={solution} />
    </>
  );
}
