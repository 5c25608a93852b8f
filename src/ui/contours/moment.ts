import { methodOf, PAPER_IDS } from "../../methods/list";
import { beadAt } from "../../solution/bead";
import { fullStep, type Iteration, iterationsAt } from "../../solution/iteration";
import type { Solution } from "../../solution/solve";
import type { Iterate } from "../../solver/recorder";

/** What a panel draws: an iteration, or while the step is animated, a blend of two that follow each other. */
export interface Moment extends Iteration {
  /** Where the step taken ends. */
  next: Pick<Iterate, "x" | "s">;
  /** For a blend, the whole step that it set out from. */
  before?: Moment;
  /** Whether all that lies beyond the iterate is kept back. */
  hideAhead: boolean;
  /** Whether it is the bead, which belongs to no run. */
  isBead?: boolean;
}

export function momentsAt(solution: Solution, step: number, hideAhead = false): Moment[] {
  return iterationsAt(solution, step).map((iteration) => {
    const { run, index, iterate } = iteration;
    return { ...iteration, next: (hideAhead ? null : run.iterates[index + 1]) ?? iterate, hideAhead };
  });
}

/** The bead in each of the paper's panels, as a run that has only one iterate. */
export function beadMoments(solution: Solution, mu: number): Moment[] {
  const iterate = beadAt(solution, mu);
  return PAPER_IDS.map((method) => ({
    ...{ method, mu, iterate, index: 0, next: iterate, hideAhead: true, isBead: true },
    run: { ...solution.runs[0], method, iterates: [iterate], outcome: "centred" },
    phi: methodOf(method).phiOf(null),
  }));
}

/** The value that is this share of the way on the screen. */
export function mix(from: number, to: number, share: number, log: boolean): number {
  return log && from > 0 && to > 0 ? from ** (1 - share) * to ** share : (1 - share) * from + share * to;
}

export function momentBetween(from: Moment, to: Moment, share: number, log: boolean): Moment {
  const { iterate } = from;
  if (!iterate.step || share === 0) return from;
  const blend = (valuesOf: (moment: Moment, pair: number) => number): Float64Array =>
    iterate.x.map((_, i) => mix(valuesOf(from, i), valuesOf(to, i), share, log));
  const [[x, dx, nextX], [s, ds, nextS]] = (["x", "s"] as const).map((key, j) => {
    const here = blend((moment, i) => moment.iterate[key][i]);
    const full = blend((moment, i) => fullStep(moment, i)[j]);
    return [here, full.map((end, i) => end - here[i]), blend((moment, i) => moment.next[key][i])];
  });
  const gap = mix(iterate.gap, to.iterate.gap, share, log);
  return {
    ...from,
    before: from,
    mu: mix(from.mu, to.mu, share, log),
    iterate: { ...iterate, x, s, gap, step: { ...iterate.step, dx, ds } },
    next: { x: nextX, s: nextS },
  };
}
