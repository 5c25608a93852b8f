import type { View } from "../../scenario/view";

/** Which of the three panels are on screen. The inspector is whatever the chosen tab holds. */
export interface Panels {
  region: boolean;
  contours: boolean;
  inspector: boolean;
}

/** A tab other than the first takes the contours' room, unless the link names both. So does Check my work. */
export function panelsOf({
  enlarge,
  show,
  embed,
  tab,
  check,
}: Pick<View, "enlarge" | "show" | "embed" | "tab" | "check">): Panels {
  if (check) return { region: enlarge !== "inspector", contours: false, inspector: enlarge !== "region" };
  if (enlarge) {
    const [region, inspector] = [enlarge === "region", enlarge === "inspector"];
    return { region, inspector, contours: !region && !inspector };
  }
  if (show.length === 0) return { region: true, contours: embed || tab === "convergence", inspector: !embed };
  return {
    region: show.includes("region"),
    contours: show.includes("contours"),
    inspector: show.includes("inspector"),
  };
}

/** Check my work keeps to This step, since maps and experiments solve for themselves what it keeps back. */
export const tabOf = ({ view }: { view: View }): View["tab"] => (view.check ? "step" : view.tab);

export interface Grid {
  columns: number;
  rows: number;
  /** The inspector, or else the contours' key, may have the last row from this column on. */
  lastFrom: number;
}

/**
 * The workspace's grid for some contour plots and perhaps the inspector. Beside the region it is about square, and
 * without it twice as wide. A chart fits in one cell, but the other tabs need a whole row.
 */
export function gridOf(plots: number, inspector: "none" | "cell" | "row", wide: boolean): Grid {
  if (inspector === "row" && plots > 0) return { columns: plots, rows: 2, lastFrom: 1 };
  const cells = Math.max(1, plots + Number(inspector !== "none"));
  const columns = cells > 4 ? 3 : wide && cells < 4 ? cells : cells > 2 ? 2 : 1;
  return { columns, rows: Math.ceil(cells / columns), lastFrom: (plots % columns) + 1 };
}
