import { GCProfiler } from "node:v8";
import { methodOf, PAPER_IDS } from "../../src/methods/list";
import { DEFAULT_SCENARIO, OPENING_SCENARIO } from "../../src/scenario/scenario";
import { solve } from "../../src/solution/solve";
import { Stepper } from "../../src/solver/stepper";
import { paperMatrices, printedFormula } from "../support/printedFormulas";
import { polygonText } from "./problems.js";

/** The median of nine timings, in microseconds a call, after a warm-up. */
function microseconds(work, calls) {
  const timings = Array.from({ length: 12 }, () => {
    const from = performance.now();
    for (let call = 0; call < calls; call++) work(call);
    return (1000 * (performance.now() - from)) / calls;
  });
  return timings.slice(3).sort((a, b) => a - b)[4];
}

/** A whole step, with its lengths and the move, from the start and for each method in turn. */
function stepOn(scenario) {
  const { analysis, startingPoint, runs } = solve(scenario);
  const stepper = new Stepper(analysis.barrier.form);
  const phis = PAPER_IDS.map((id) => methodOf(id).phiOf());
  stepper.mu = runs[0].iterates[0].step.mu;
  return (call) => {
    stepper.load(startingPoint.start);
    stepper.direction(phis[call % 3]);
    stepper.chooseLengths(scenario);
    stepper.advance();
  };
}

function closedFormulaOn(scenario) {
  const { analysis, runs } = solve(scenario);
  const paper = paperMatrices(analysis, "primal");
  const { x, s, step } = runs[0].iterates[0];
  const [inX, inS] = [x, s].map((values) => paper.order.map((pair) => values[pair]));
  return (call) => printedFormula(PAPER_IDS[call % 3], paper, inX, inS, step.mu);
}

function bytesPerCall(work, calls) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  for (let call = 0; call < calls; call++) work(call);
  const grown = process.memoryUsage().heapUsed - before;
  const used = (heap) => heap.heapStatistics.usedHeapSize;
  const collected = profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0);
  return (grown + collected) / calls;
}

export function measureStep() {
  const step = stepOn(OPENING_SCENARIO);
  const [fifty, fiveHundred] = [50, 500].map((sides) => stepOn({ ...DEFAULT_SCENARIO, lp: polygonText(sides) }));
  return {
    step: microseconds(step, 200_000),
    closed: microseconds(closedFormulaOn(OPENING_SCENARIO), 3000),
    bytes: bytesPerCall(step, 3_000_000),
    fifty: microseconds(fifty, 20_000),
    fiveHundred: microseconds(fiveHundred, 2000),
  };
}
