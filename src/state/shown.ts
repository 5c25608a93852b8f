import { useMemo } from "react";
import { METHOD_IDS, type MethodId } from "../methods/list";
import type { Run } from "../solution/runs";
import type { Solution } from "../solution/solve";
import { shownRuns, stepsOf } from "../solution/summary";
import { useMotion } from "./motion";
import { getState, setView, type State, useStore, useView } from "./store";

export function useShownRuns({ runs }: Solution): Run[] {
  const hide = useView("hide");
  return useMemo(() => shownRuns(runs, hide), [runs, hide]);
}

function methodsIn({ solution, view }: State): { all: MethodId[]; shown: MethodId[] } {
  const runs = solution?.runs ?? [];
  const [all, shown] = [runs, shownRuns(runs, view.hide)].map((list) => list.map(({ method }) => method));
  return { all, shown };
}

export function useIsShown(method: MethodId): boolean {
  return useStore((state) => methodsIn(state).shown.includes(method));
}

export function useIsAlone(method: MethodId): boolean {
  return useStore((state) => String(methodsIn(state).shown) === method);
}

/** Whether every method is hidden, which leaves the central path and its bead. */
export function usePathAlone(): boolean {
  return useView("hide").includes("all");
}

function show(all: MethodId[], shown: MethodId[]): void {
  setView({ hide: shown.length > 0 ? METHOD_IDS.filter((id) => all.includes(id) && !shown.includes(id)) : ["all"] });
}

export function toggleMethod(method: MethodId): void {
  const { all, shown } = methodsIn(getState());
  show(all, shown.includes(method) ? shown.filter((each) => each !== method) : [...shown, method]);
}

/** Shows one method alone, or all again if it is alone already. */
export function toggleAlone(method: MethodId): void {
  const { all, shown } = methodsIn(getState());
  show(all, String(shown) === method ? all : [method]);
}

/** The runs, with that of the chosen method first. */
export function chosenFirst(runs: Run[], method: MethodId): Run[] {
  return runs.toSorted((a, b) => Number(b.method === method) - Number(a.method === method));
}

/** The last iterate that may be drawn. */
export function useLastRevealed(): number {
  const reveal = useView("reveal");
  // Pinned runs are whole even while the page's own is cut short.
  const known = useStore(({ solution }) => (solution?.whole ? stepsOf(solution.runs[0]) : Infinity));
  return useMotion(({ position }) => (reveal ? Math.ceil(position) : known));
}
