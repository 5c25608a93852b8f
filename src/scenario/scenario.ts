import type { PivotRule } from "../solver/compare/simplexWalk";
import type { PaperMethod } from "../solver/phi";
import type { RunSettings } from "../solver/run";
import type { Side } from "../solver/stepper";

export const COMPARE_METHODS = ["affine-scaling", "mehrotra", "simplex"] as const;
export type CompareMethod = (typeof COMPARE_METHODS)[number];
export type Method = PaperMethod | "custom" | CompareMethod;

/** Everything that decides the runs. Null stands for "automatic". */
export interface Scenario extends Omit<RunSettings, "mu0"> {
  lp: string;
  start: number[] | null;
  mu0: number | null;
  multipliers: number[] | null;
  side: Side;
  phi: string;
  compare: CompareMethod[];
  rule: PivotRule;
}

/** Links leave these values out, so they are frozen for v=1. */
export const DEFAULT_SCENARIO: Scenario = {
  lp: "max 2u+3v\n-u+2v<=8\nu+3v<=22\n2u+v<=19\nu-v<=5\nu,v>=0",
  start: null,
  mu0: null,
  multipliers: null,
  sigma: 0.3,
  theta: 1,
  tau: 0.9,
  schedule: "gap",
  steps: "separate",
  side: "primal",
  tol: 1e-8,
  limit: 200,
  phi: "",
  compare: [],
  rule: "dantzig",
};

export const OPENING_SCENARIO: Scenario = {
  ...DEFAULT_SCENARIO,
  lp: "max 2u + 3v\n-u + 2v <= 8\nu + 3v <= 22\n2u + v <= 19\nu - v <= 5\nu, v >= 0",
  start: [4, 0.5],
  mu0: 10,
};

export const METHOD_NAMES: Record<Method, string> = {
  "primal-affine": "Primal-affine",
  "primal-dual": "Primal-dual",
  "dual-affine": "Dual-affine",
  custom: "Your path",
  "affine-scaling": "Affine scaling",
  mehrotra: "Mehrotra",
  simplex: "Simplex",
};

export const SLIDER_RANGES = {
  theta: { min: 0.01, max: 2 },
  sigma: { min: 0.01, max: 1 },
  tau: { min: 0.01, max: 0.99 },
} as const;
export type StepSetting = keyof typeof SLIDER_RANGES;

export const SETTING_NAMES = {
  theta: { name: "Step size", symbol: "θ" },
  sigma: { name: "Barrier reduction", symbol: "σ" },
  tau: { name: "Fraction to boundary", symbol: "τ" },
  mu0: { name: "Starting barrier", symbol: "μ₀" },
} as const;
export type SliderSetting = keyof typeof SETTING_NAMES;
