import { describe, expect, it } from "vitest";
import { readLink } from "../../../src/scenario/link/link";
import { gridOf, panelsOf } from "../../../src/ui/workspace/arrangement";

const shownBy = (keys) =>
  Object.entries(panelsOf(readLink(`#${keys}&v=1`).view))
    .flatMap(([panel, shown]) => (shown ? panel : []))
    .sort()
    .join(" ");

describe("a link shows what it names", () => {
  it.each([
    ["step=0", "contours inspector region"],
    ["tab=step", "inspector region"],
    ["tab=maps&show=inspector,contours", "contours inspector"],
    ["embed=1&tab=table", "contours region"],
    ["embed=1&show=inspector", "inspector"],
    ["enlarge=primal-dual&tab=step", "contours"],
    ["enlarge=inspector", "inspector"],
    ["enlarge=region&show=contours", "region"],
    ["check=1&embed=1", "inspector region"],
    ["show=caption", ""],
  ])("%s", (keys, panels) => expect(shownBy(keys)).toBe(panels));
});

it("gives every plot and the inspector cells of their own, with no empty row", () => {
  for (const plots of [0, 1, 2, 3, 4, 5])
    for (const inspector of ["cell", "row"])
      for (const wide of [false, true]) {
        const { columns, rows, lastFrom } = gridOf(plots, inspector, wide);
        expect((rows - 1) * columns + lastFrom - 1).toBe(plots);
        expect(lastFrom).toBeLessThanOrEqual(inspector === "row" ? 1 : columns);
      }
});
