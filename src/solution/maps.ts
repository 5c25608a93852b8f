import { type Box, grow } from "../geometry/box";
import { roundTo, trim } from "../geometry/tidy";
import { methodOf, newtonIdsFor, type NewtonId } from "../methods/list";
import type { Expression, Program } from "../problem/types";
import { LENGTH_RULES, strategyFor } from "../rules/list";
import { type Scenario, SLIDER_RANGES, type StepSetting } from "../scenario/scenario";
import { slidersOf } from "../scenario/textbookRules";
import { type MapKind, MAPS } from "../scenario/view";
import type { Optimal } from "../solver/diagnose";
import type { FarConstraints } from "../solver/farConstraints";
import { coordinatesOf, type InequalityForm, type PrimalDual } from "../solver/form";
import type { Phi } from "../solver/phi";
import { capRoom } from "../solver/reduce";
import { type Ending, OUTCOME_OF, run } from "../solver/run";
import { interiorAt } from "../solver/start";
import { Stepper } from "../solver/stepper";
import { type BarrierProblem, barrierProblemOf } from "./analysis";
import { infeasibleStart } from "./infeasibleStart";
import { type Region, variablesAt } from "./region";
import type { Solution } from "./solve";
import { hasSteps } from "./summary";
import { givenY } from "./startOfY";
import { findStartingPoint } from "./startingPoint";

export const MAP_SIZE = 64;
/** A start map is this many times as wide as the region's box. */
const SURROUNDINGS = 1.5;

/** A cell holds the steps to converge, or one of these. */
export const CELL = { pending: -1, overLimit: -2, failed: -3 } as const;

interface StartAxes {
  kind: "start";
  box: Box;
  region: Pick<Region, "origin" | "basis" | "axes">;
  /** What an infeasible start is made from. */
  program: Program;
  central: PrimalDual;
  /** Only where there is a cap: a start may move it, and so has a barrier problem of its own. */
  capped?: { optimal: Optimal & FarConstraints; scenario: Scenario };
}

export type MapAxes = { kind: "settings"; across: StepSetting; up: StepSetting } | StartAxes;

/** All that a map's cells depend on. */
export interface MapJob {
  axes: MapAxes;
  methods: NewtonId[];
  form: InequalityForm;
  start: PrimalDual;
  settings: Scenario & { mu0: number };
  formula: Expression | null;
}

/** The two settings on a map's axes, unless it is a map of starts. */
export function settingsOf(kind: MapKind): StepSetting[] | null {
  return kind.includes("-") ? (kind.split("-") as StepSetting[]) : null;
}

/** Those over settings that the rules read. A map of starts needs a plane in which every point is one. */
export function mapsFor({ analysis, scenario }: Solution): MapKind[] {
  const read = [...slidersOf(scenario), ...LENGTH_RULES[scenario.steps].sliders];
  const isPlane = analysis.region.axes.length === 2 && analysis.barrier?.form.d === 2;
  return MAPS.filter((kind) => settingsOf(kind)?.every((setting) => read.includes(setting)) ?? isPlane);
}

function startAxes({ analysis: { region, problem, barrier, diagnosis }, scenario }: Solution): StartAxes {
  const { box, origin, basis, axes } = region;
  const onPath = { ...scenario, start: "path", slacks: null, multipliers: null, y: null } as const;
  const central = findStartingPoint(problem, barrier!, onPath).start;
  const capped = barrier!.form.cap && diagnosis.status === "optimal" ? { optimal: diagnosis, scenario } : undefined;
  return {
    kind: "start",
    box: grow(box, SURROUNDINGS),
    region: { origin, basis, axes },
    program: problem,
    central,
    capped,
  };
}

export function mapJobFor(solution: Solution, kind: MapKind, methods = newtonIdsFor(solution.formula)): MapJob | null {
  const { analysis, startingPoint, formula, scenario } = solution;
  if (!analysis.barrier || !hasSteps(analysis) || !startingPoint || !mapsFor(solution).includes(kind)) return null;
  const [across, up] = settingsOf(kind) ?? [];
  // y alone may stand for them.
  const { multipliers } = givenY(analysis.problem, analysis.barrier, scenario);
  return {
    axes: across ? { kind: "settings", across, up } : startAxes(solution),
    methods,
    form: analysis.barrier.form,
    start: startingPoint.start,
    settings: { ...scenario, multipliers, mu0: startingPoint.mu0 },
    formula,
  };
}

/** The values at the two ends of each axis. */
export function mapExtent(axes: MapAxes): Box {
  if (axes.kind === "start") return axes.box;
  const [across, up] = [SLIDER_RANGES[axes.across], SLIDER_RANGES[axes.up]];
  return { low: [across.min, up.min], high: [across.max, up.max] };
}

export type CellChange = Partial<Pick<Scenario, StepSetting | "infeasible">> & { start?: number[] };

/** What the scenario is changed by in a cell. Settings fall on the sliders' own stops, so a click gives this run. */
export function cellChange({ axes, form }: MapJob, cell: number): CellChange {
  const { low, high } = mapExtent(axes);
  const at = [cell % MAP_SIZE, Math.floor(cell / MAP_SIZE)].map(
    (index, j) => low[j] + ((index + 0.5) / MAP_SIZE) * (high[j] - low[j]),
  );
  if (axes.kind === "settings") return { [axes.across]: roundTo(at[0], 0.01), [axes.up]: roundTo(at[1], 0.01) };
  const start = variablesAt(axes.region, at).map((value) => trim(value));
  const u = coordinatesOf(form, start);
  // The cap is the last row, and makes way for any start.
  const walls = form.cap ? { ...form, k: form.k.subarray(0, -1) } : form;
  return interiorAt(walls, u) ? { start } : { start, infeasible: true };
}

export function startsOutside(job: MapJob, cell: number): boolean {
  return job.axes.kind === "start" && cellChange(job, cell).infeasible === true;
}

function cellValue({ cause, steps }: Ending): number {
  const outcome = OUTCOME_OF[cause];
  if (outcome === "converged" || outcome === "centred") return steps;
  return outcome === "step-limit" ? CELL.overLimit : CELL.failed;
}

function startFor({ axes, form, start, settings }: MapJob, { start: point, infeasible }: CellChange): PrimalDual {
  if (axes.kind === "settings" || !point) return start;
  if (infeasible || settings.infeasible)
    return infeasibleStart(axes.program, form, point, settings, axes.central, []).start;
  const { u, slack } = interiorAt(form, coordinatesOf(form, point))!;
  return { u, slack, multiplier: start.multiplier };
}

function cappedCellSolver(job: MapJob, { program, capped }: StartAxes, phis: Phi[]): (cell: number) => number[] {
  const { optimal, scenario } = capped!;
  const byRoom = new Map<number, { barrier: BarrierProblem; stepper: Stepper }>();
  return (cell) => {
    const change = cellChange(job, cell);
    const room = capRoom(job.form, optimal, job.form.cap!.weights, change.start);
    if (!byRoom.has(room)) {
      const barrier = barrierProblemOf(program, optimal, change.start);
      byRoom.set(room, { barrier, stepper: new Stepper(barrier.form, scenario.side) });
    }
    const { barrier, stepper } = byRoom.get(room)!;
    const { start, mu0 } = findStartingPoint(program, barrier, { ...scenario, ...change });
    const settings = { ...scenario, ...change, mu0 };
    return phis.map((phi) => cellValue(run(stepper, start, strategyFor(phi, settings), settings)));
  };
}

/** Gives a function from a cell's index to its value for each method, by the same loop as an ordinary run. */
export function cellSolver(job: MapJob): (cell: number) => number[] {
  const { form, settings, methods, formula } = job;
  const phis = methods.map((id) => methodOf(id).phiOf(formula));
  if (job.axes.kind === "start" && job.axes.capped) return cappedCellSolver(job, job.axes, phis);
  const stepper = new Stepper(form, settings.side);
  const changed = { ...settings };
  return (cell) => {
    const change = cellChange(job, cell);
    Object.assign(changed, { infeasible: settings.infeasible }, change);
    const from = startFor(job, change);
    return phis.map((phi) => cellValue(run(stepper, from, strategyFor(phi, changed), changed)));
  };
}

/** The side of the square that a cell stands in for until finer cells arrive: 16, 8, 4, 2 or 1. */
export function blockSize(cell: number): number {
  const bits = (cell % MAP_SIZE) | Math.floor(cell / MAP_SIZE) | 16;
  return bits & -bits;
}

/** Cells that stand in for squares this large are few enough to be solved at every move of a slider. */
export const COARSE_BLOCK = 8;

export function coarseToFine(): number[] {
  return [...Array(MAP_SIZE ** 2).keys()].sort((a, b) => blockSize(b) - blockSize(a));
}
