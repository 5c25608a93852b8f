import type { Method } from "../methods/method";
import type { TermId } from "../teaching/glossary/glossary";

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
  term: TermId;
  head: string;
  tex: string;
  /** Whether it tells where the step from the iterate ends. */
  ahead?: boolean;
  of(row: Row): number | undefined;
}

const measure = (term: TermId, head: string, of: Measure["of"], tex = head): Measure => ({ term, head, tex, of });

export const RESIDUALS = [
  measure("residual", "primal residual", ({ residuals }) => residuals?.primal),
  measure("residual", "dual residual", ({ residuals }) => residuals?.dual),
];
export const POTENTIAL = measure("potential", "potential", ({ potential }) => potential);

/** How far a run has still to go, by the measures that its method has. xᵗs is no gap until the residuals are gone. */
export function progressMeasures({ hasGap, hasMultipliers }: Method, first: Row): Measure[] {
  const gap = ({ gap }: Row): number => gap;
  if (!hasMultipliers)
    return [measure("error", "from optimum", gap), ...(first.potential === undefined ? [] : [POTENTIAL])];
  if (!hasGap) return [];
  return first.residuals ? [measure("gap", "xᵗs", gap, "$x^ts$"), ...RESIDUALS] : [measure("gap", "gap", gap)];
}

/** The step that leaves an iterate. Only a method with a gap aims at a μ, and takes a share of Newton's step. */
export function stepMeasures({ hasGap }: Method): Measure[] {
  if (!hasGap) return [];
  return [
    measure("mu", "target μ", ({ mu }) => mu, "$\\mu$"),
    { ...measure("length", "length x", ({ stepX }) => stepX, "step in $x$"), ahead: true },
    { ...measure("length", "length s", ({ stepS }) => stepS, "step in $s$"), ahead: true },
  ];
}

/** The halves of the pairs that a method has, slacks first. */
export function pairGroups(
  { hasGap, hasMultipliers }: Method,
  side: "primal" | "dual",
): { name: string; term: TermId; letter: "x" | "s" }[] {
  const [slacks, multipliers] = side === "primal" ? (["x", "s"] as const) : (["s", "x"] as const);
  const groups = [
    { name: "slacks", term: "slack", letter: slacks },
    {
      name: hasGap ? "multipliers" : "multiplier estimates",
      term: hasGap ? "multiplier" : "estimate",
      letter: multipliers,
    },
  ] as const;
  return groups.slice(0, hasMultipliers ? 2 : 1);
}
