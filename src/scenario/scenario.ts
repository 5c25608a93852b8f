import { mapOwnSettings, type OwnSettingKey, type RivalId } from "../methods/list";
import type { RunSettings } from "../rules/list";
import type { Side } from "../solver/stepper";

/** Everything that decides the runs. Null stands for "automatic". */
export interface Scenario extends Omit<RunSettings, "mu0">, Record<OwnSettingKey, string> {
  lp: string;
  /** The extension of the file that `lp` is still to be read as. Empty for typed text. */
  from: string;
  /** "path" is the central point for μ₀. */
  start: number[] | "path" | null;
  mu0: number | null;
  slacks: number[] | null;
  multipliers: number[] | null;
  /** One number for each equality as typed, or one for all. */
  y: number[] | null;
  side: Side;
  phi: string;
  compare: RivalId[];
}

/** Links leave these values out, so they are frozen for v=1. */
export const DEFAULT_SCENARIO: Scenario = {
  lp: "max 2u+3v\n-u+2v<=8\nu+3v<=22\n2u+v<=19\nu-v<=5\nu,v>=0",
  from: "",
  start: null,
  mu0: null,
  infeasible: false,
  slacks: null,
  multipliers: null,
  y: null,
  sigma: 0.3,
  theta: 1,
  tau: 0.9,
  beta: 0.4,
  gamma: 0.1,
  schedule: "gap",
  steps: "separate",
  side: "primal",
  tol: 1e-8,
  limit: 200,
  phi: "",
  compare: [],
  ...mapOwnSettings(({ options }) => options[0][0]),
};

export const OPENING_SCENARIO: Scenario = {
  ...DEFAULT_SCENARIO,
  lp: "max 2u + 3v\n-u + 2v <= 8\nu + 3v <= 22\n2u + v <= 19\nu - v <= 5\nu, v >= 0",
  start: [4, 0.5],
  mu0: 10,
};

export const SLIDER_RANGES = {
  theta: { min: 0.01, max: 2 },
  sigma: { min: 0, max: 1 },
  tau: { min: 0.01, max: 0.99 },
  beta: { min: 0.01, max: 0.99 },
  gamma: { min: 0.01, max: 0.99 },
} as const;
export type StepSetting = keyof typeof SLIDER_RANGES;

export const SETTING_NAMES = {
  theta: { name: "Step size", symbol: "θ" },
  sigma: { name: "Barrier reduction", symbol: "σ" },
  tau: { name: "Fraction to boundary", symbol: "τ" },
  beta: { name: "Near enough", symbol: "β" },
  gamma: { name: "Least product", symbol: "γ" },
  mu0: { name: "Starting barrier", symbol: "μ₀" },
} as const;
export type SliderSetting = keyof typeof SETTING_NAMES;
