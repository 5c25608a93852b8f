import { expect, it } from "vitest";
import { circlesIn, importGraph } from "../support/imports.js";

it("finds a circle of any length, and none where two paths only meet", () => {
  const graph = (edges) => new Map(Object.entries(edges));
  expect(circlesIn(graph({ a: ["b"], b: ["c"], c: ["a"], d: ["d"] }))).toEqual(["a → b → c → a", "d → d"]);
  expect(circlesIn(graph({ a: ["b", "c"], b: ["d"], c: ["d"], d: [] }))).toEqual([]);
});

it("has no import circle in src, counting imports of types and imports on demand", () => {
  const graph = importGraph("src");
  // The first is imported only for its types, and the second only on demand.
  expect(graph.get("src/state/edits.ts")).toContain("src/scenario/view.ts");
  expect(graph.get("src/state/files.ts")).toContain("src/worker/openClient.ts");
  expect(circlesIn(graph)).toEqual([]);
});
