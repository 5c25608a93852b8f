import { describe, expect, it } from "vitest";
import { readLink } from "../../../src/scenario/link/link";
import { checksum } from "../../../src/scenario/link/deflate";
import { CAPTIONS } from "../../../src/teaching/exampleCaptions";
import { EXAMPLES, linkOf } from "../../../src/teaching/examples";
import { stepsOf } from "../../../src/solution/summary";
import { askHighs, runOf, solveLink, solveText } from "../../support/programs";

const paper = ({ runs }) => runs.slice(0, 3);
const last = (run) => run.iterates.at(-1);
const distance = (a, b) => Math.hypot(...Array.from(a, (value, j) => value - b[j]));
const zeros = (values) => [...values].filter((value) => Math.abs(value) < 1e-9).length;
const cornersVisited = (solution) =>
  new Set(runOf(solution, "simplex").iterates.map(({ point }) => String(point))).size;

/** What each example's sentence promises. */
const PROMISES = {
  "Three paths": (solution) => {
    const [g, f, h] = paper(solution).map(({ iterates }) => iterates[1].point);
    expect(Math.min(distance(g, f), distance(f, h), distance(g, h))).toBeGreaterThan(0.3);
  },
  "Thin sliver": (solution) => {
    const hexagon = solveLink(EXAMPLES[0].link);
    expect(paper(solution).map(stepsOf)).toEqual(paper(hexagon).map(stepsOf));
    const squashed = hexagon.analysis.region.vertices.map(({ point: [u, v] }) => [u, u + v / 5]);
    expect(solution.analysis.region.vertices).toHaveLength(6);
    for (const { point } of solution.analysis.region.vertices)
      expect(Math.min(...squashed.map((corner) => distance(corner, point)))).toBeLessThan(1e-9);
  },
  "Optimal edge": (solution) => {
    expect(solution.analysis.verdict).toContain("whole edge");
    // The edge runs from (2, 7) to (7, 2).
    for (const run of paper(solution)) expect(distance(last(run).point, [4.5, 4.5])).toBeLessThan(0.5);
  },
  "Degenerate vertex": (solution, view) => {
    expect(view.pair).toBe("all");
    for (const run of paper(solution)) {
      for (const { x, s } of [run.iterates[view.step], last(run)]) {
        expect(Math.max(...x.slice(0, 3))).toBeLessThan(0.05);
        expect(Math.min(...s.slice(0, 3))).toBeGreaterThan(0.1);
      }
    }
    expect(zeros(solution.analysis.diagnosis.vertex.slack)).toBe(3);
  },
  "Open region": ({ analysis }) => expect(analysis.diagnosis).toMatchObject({ status: "optimal", bounded: false }),
  "Bent by redundancy": ({ analysis }) => {
    const plain = solveText(analysis.text.replace("\nu <= 7, 12 times", "")).analysis;
    expect(analysis.region.vertices).toHaveLength(plain.region.vertices.length);
    expect(analysis.region.centre[0]).toBeLessThan(plain.region.centre[0] - 2);
  },
  "Standard form": ({ analysis }) => {
    expect(analysis.region.axes).toHaveLength(2);
    expect(analysis.barrier.form.pairs).toHaveLength(4);
  },
  "A hundred sides": (solution) => {
    const simplex = runOf(solution, "simplex");
    expect(solution.analysis.region.vertices).toHaveLength(100);
    for (const { x } of simplex.iterates) expect(zeros(x)).toBe(2);
    expect(cornersVisited(solution)).toBe(stepsOf(simplex) + 1);
    for (const run of paper(solution)) expect(stepsOf(run)).toBeLessThan(0.6 * stepsOf(simplex));
  },
  Infeasible: ({ analysis }) => expect(analysis.diagnosis.conflict.constraints).toEqual([0, 1, 2]),
  Unbounded: ({ analysis }) => {
    expect(analysis.diagnosis.status).toBe("unbounded");
    expect(solveText(analysis.text.replace("2u + v", "-2u + v")).analysis.diagnosis.status).toBe("optimal");
  },
  "Klee–Minty cube": (solution) => {
    expect(cornersVisited(solution)).toBe(8);
    for (const run of paper(solution)) expect(stepsOf(run)).toBeGreaterThan(stepsOf(runOf(solution, "simplex")));
  },
  "Klee–Minty in 7-D": (solution) => {
    expect([stepsOf(runOf(solution, "simplex")), cornersVisited(solution)]).toEqual([127, 128]);
    for (const run of paper(solution)) expect(stepsOf(run)).toBeLessThan(25);
  },
  Pyramid: ({ analysis }) => expect(zeros(analysis.diagnosis.vertex.slack)).toBe(4),
  Dodecahedron: (solution) => {
    expect(solution.analysis.region.vertices).toHaveLength(20);
    for (const { iterates } of paper(solution))
      expect(iterates.every(({ x }) => x.length === 12 && Math.min(...x) > 0)).toBe(true);
  },
  "Production plan": (solution, view) => {
    expect(view.pair).toBe("all");
    for (const run of paper(solution)) {
      expect(distance([10, 5, 0], run.iterates[view.step].s)).toBeLessThan(0.1);
      expect(distance([10, 5, 0], last(run).s)).toBeLessThan(1e-4);
      expect(last(run).x[2]).toBeGreaterThan(1);
    }
  },
};

describe.each(EXAMPLES)("the example $title", (example) => {
  const solution = solveLink(linkOf(example));

  it("has HiGHS's verdict, and every run reaches the optimum from the start as given", () => {
    const { status, optimum } = askHighs(solution.analysis.problem);
    expect(solution.analysis.diagnosis.status).toBe(status);
    expect(solution.startingPoint?.notes ?? []).toEqual([]);
    for (const run of solution.runs) {
      expect(run.outcome).toBe("converged");
      expect(Math.abs(last(run).objective - optimum)).toBeLessThan(1e-7 * (1 + Math.abs(optimum)));
    }
  });

  it("shows what its sentence says", () => PROMISES[example.title](solution, readLink(linkOf(example)).view));
});

it.each(EXAMPLES)(
  "the caption of $title is listed, so that an edit takes it away",
  ({ title, notice, link, about }) => {
    expect(CAPTIONS).toContainEqual([...[title, notice, readLink(link).scenario.lp].map(checksum), about]);
  },
);
