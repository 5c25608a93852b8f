import { create } from "zustand";
import { type MethodId } from "../methods/list";
import { OPENING_SCENARIO, type Scenario } from "../scenario/scenario";
import type { Solution } from "../solution/solve";
import { DEFAULT_VIEW, type Navigation, type Part, type View } from "../scenario/view";
import type { Enclosed } from "../scenario/link/lecture";
import type { Opened } from "../scenario/link/link";
import type { Trace } from "../scenario/trace";
import { spelledOut } from "../solution/summary";
import type { Lecture } from "../teaching/lecture/lecture";
import type { Failure } from "../worker/protocol";

/** What a link or a scene opens to. Undo holds all of it, so a key of `Scenario` or `View` needs nothing more. */
export interface Picture {
  scenario: Scenario;
  view: View;
  /** What was assumed or ignored when it was opened. */
  openingNotes: string[];
  /** The last switch between 2-D and 3-D, so that switching back is exact. */
  lastSwitch: DimensionSwitch | null;
}

export interface DimensionSwitch {
  from: Scenario;
  to: Scenario;
  /** The variable that it added or took away, by its position, and the start's value of it. */
  upright: { variable: number; height: number };
}

/** The lecture that is open, and where in it the page is. */
export interface LecturePlace extends Lecture {
  /** Names its document, and so its undo history, in this tab. */
  id: string;
  /** The lecture as the link holds it. */
  source: Enclosed["source"];
  index: number;
  /** The picture as this scene opened. */
  opening: Pick<Picture, "scenario" | "view">;
}

/** The user's work at one moment. Apart from navigation, it changes only through `undo.ts`. */
export interface Work extends Picture {
  lecture: LecturePlace | null;
}

/** What the pointer is on. Every view lights it up. */
export type Hover = { constraint: number } | { method: MethodId; step: number };

export type Tool = "move" | "draw" | "add" | "cut" | "erase" | "push" | "tilt" | "slice";

/** One pin, or one stop of a sweep, solved. */
export interface TracedRuns {
  trace: Trace;
  solution: Solution;
  label: string;
}

export interface State extends Work {
  canUndo: boolean;
  canRedo: boolean;
  /** The last good one. It is current only while its scenario is the store's. */
  solution: Solution | null;
  failure: (Failure & { scenario: Scenario }) | null;
  progress: string | null;
  /** A link or file that could not be opened. */
  alert: string | null;
  hover: Hover | null;
  tool: Tool;
  snapping: boolean;
  playing: boolean;
  presenting: boolean;
  helpShown: boolean;
  tracedRuns: TracedRuns[];
  /** Whether some of the view's traces are still being solved. */
  tracing: boolean;
  /** The user's own scenario, while a sweep shows others in its place. */
  beforeSweep: Scenario | null;
  /** The runs for the map cell under the pointer. */
  preview: Solution | null;
  editingLecture: boolean;
  /** Reloads into a newer build that is waiting. */
  update: (() => void) | null;
}

export const useStore = create<State>(() => ({
  scenario: OPENING_SCENARIO,
  view: DEFAULT_VIEW,
  openingNotes: [],
  lastSwitch: null,
  canUndo: false,
  canRedo: false,
  solution: null,
  failure: null,
  progress: null,
  alert: null,
  hover: null,
  tool: "move",
  snapping: true,
  playing: false,
  presenting: false,
  helpShown: false,
  tracedRuns: [],
  tracing: false,
  beforeSweep: null,
  preview: null,
  lecture: null,
  editingLecture: false,
  update: null,
}));

export const { getState, setState, subscribe } = useStore;

export function useView<K extends keyof View>(key: K): View[K] {
  return useStore((state) => state.view[key]);
}

export function useSetting<K extends keyof Scenario>(key: K): Scenario[K] {
  return useStore((state) => state.scenario[key]);
}

export function workOf({ scenario, beforeSweep, view, openingNotes, lastSwitch, lecture }: State): Work {
  return { scenario: beforeSweep ?? scenario, view, openingNotes, lastSwitch, lecture };
}

export function pictureOf({ scenario, view, notes }: Opened): Picture {
  return { scenario, view, openingNotes: notes, lastSwitch: null };
}

/** For a link that others will open: with the automatic start written in, once that is known. */
export function sharedScenario(state: State): Scenario {
  // An experiment would take the automatic μ₀ of this one problem for a choice, and so would an exercise with no seed yet.
  const { tab, exercise, seed } = state.view;
  const isAboutOthers = tab === "experiments" || (exercise && !seed);
  return state.beforeSweep ?? (isCurrent(state) && !isAboutOthers ? spelledOut(state.solution!) : state.scenario);
}

/** No undo step. The view's other keys are edits, and go through `changeView`. */
export function setView(change: Partial<Navigation>): void {
  setState(({ view }) => ({ view: { ...view, ...change } }));
}

export function isShown({ show }: Pick<View, "show">, part: Part): boolean {
  return show.length === 0 || show.includes(part);
}

export function setHover(hover: Hover | null): void {
  if (JSON.stringify(hover) !== JSON.stringify(getState().hover)) setState({ hover });
}

export function litConstraint({ hover }: State): number | undefined {
  return hover && "constraint" in hover ? hover.constraint : undefined;
}

export function stopSweep(): void {
  const { beforeSweep } = getState();
  if (beforeSweep) setState({ scenario: beforeSweep, beforeSweep: null });
}

export function isCurrent({ solution, scenario }: State): boolean {
  return solution?.scenario === scenario;
}
