import type { Method } from "../methods/method";

/** What a table reads of an iterate, whether it comes from a run or from a report. */
export interface Row {
  objective: number;
  gap: number;
  residuals?: { primal: number; dual: number };
  potential?: number;
  mu?: number;
  stepX?: number;
  stepS?: number;
}

export interface Measure {
  head: string;
  tex: string;
  /** Whether it tells where the step from the iterate ends. */
  ahead?: boolean;
  of(row: Row): number | undefined;
}

const measure = (head: string, of: Measure["of"], tex = head): Measure => ({ head, tex, of });

export const RESIDUALS = [
  measure("primal residual", ({ residuals }) => residuals?.primal),
  measure("dual residual", ({ residuals }) => residuals?.dual),
];
export const POTENTIAL = measure("potential", ({ potential }) => potential);

/** How far a run has still to go, by the measures that its method has. xᵗs is no gap until the residuals are gone. */
export function progressMeasures({ hasGap, hasMultipliers }: Method, first: Row): Measure[] {
  const gap = ({ gap }: Row): number => gap;
  if (!hasMultipliers) return [measure("from optimum", gap), ...(first.potential === undefined ? [] : [POTENTIAL])];
  if (!hasGap) return [];
  return first.residuals ? [measure("xᵗs", gap, "$x^ts$"), ...RESIDUALS] : [measure("gap", gap)];
}

/** The step that leaves an iterate. Only a method with a gap aims at a μ, and takes a share of Newton's step. */
export function stepMeasures({ hasGap }: Method): Measure[] {
  if (!hasGap) return [];
  return [
    measure("target μ", ({ mu }) => mu, "$\\mu$"),
    { ...measure("length x", ({ stepX }) => stepX, "step in $x$"), ahead: true },
    { ...measure("length s", ({ stepS }) => stepS, "step in $s$"), ahead: true },
  ];
}

/** The halves of the pairs that a method has, slacks first. */
export function pairGroups(
  { hasGap, hasMultipliers }: Method,
  side: "primal" | "dual",
): { name: string; letter: "x" | "s" }[] {
  const [slacks, multipliers] = side === "primal" ? (["x", "s"] as const) : (["s", "x"] as const);
  const groups = [
    { name: "slacks", letter: slacks },
    { name: hasGap ? "multipliers" : "multiplier estimates", letter: multipliers },
  ];
  return groups.slice(0, hasMultipliers ? 2 : 1);
}
