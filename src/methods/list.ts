import { affineScaling, affineScalingWording, runAffineScaling } from "./affineScaling";
import { dikin, dikinWording, runDikin } from "./dikin";
import { dualAffine } from "./dualAffine";
import { ellipsoid, ellipsoidWording, runEllipsoid } from "./ellipsoid";
import { karmarkar, karmarkarWording, runKarmarkar } from "./karmarkar";
import { mehrotra, mehrotraWording, runMehrotra } from "./mehrotra";
import type { Method, NewtonMethod, OwnSetting, Rival, RivalRun, RivalWording } from "./method";
import { ownPath } from "./ownPath";
import { pdhg, pdhgWording, runPdhg } from "./pdhg";
import { predictorCorrector, predictorCorrectorWording, runPredictorCorrector } from "./predictorCorrector";
import { primalAffine } from "./primalAffine";
import { primalDual } from "./primalDual";
import { simplex, simplexWording, runSimplex } from "./simplex";

// The keys are the methods' names in links and reports.

const NEWTON = { "primal-affine": primalAffine, "primal-dual": primalDual, "dual-affine": dualAffine, custom: ownPath };

const RIVALS = {
  "affine-scaling": affineScaling,
  dikin,
  mehrotra,
  simplex,
  "predictor-corrector": predictorCorrector,
  karmarkar,
  ellipsoid,
  pdhg,
};

/** A list apart, so that only the solver's worker carries this code, and the page does not. */
export const RIVAL_RUNS: Record<RivalId, RivalRun> = {
  "affine-scaling": runAffineScaling,
  dikin: runDikin,
  mehrotra: runMehrotra,
  simplex: runSimplex,
  "predictor-corrector": runPredictorCorrector,
  karmarkar: runKarmarkar,
  ellipsoid: runEllipsoid,
  pdhg: runPdhg,
};

/** And this one only the page carries. */
export const RIVAL_WORDINGS: Record<RivalId, RivalWording> = {
  "affine-scaling": affineScalingWording,
  dikin: dikinWording,
  mehrotra: mehrotraWording,
  simplex: simplexWording,
  "predictor-corrector": predictorCorrectorWording,
  karmarkar: karmarkarWording,
  ellipsoid: ellipsoidWording,
  pdhg: pdhgWording,
};

const METHODS = { ...NEWTON, ...RIVALS };

export type NewtonId = keyof typeof NEWTON;
export type RivalId = keyof typeof RIVALS;
export type MethodId = NewtonId | RivalId;
export type OwnSettingKey = NonNullable<(typeof RIVALS)[RivalId]["setting"]>["key"];

export const NEWTON_IDS = Object.keys(NEWTON) as NewtonId[];
export const RIVAL_IDS = Object.keys(RIVALS) as RivalId[];
export const METHOD_IDS: MethodId[] = [...NEWTON_IDS, ...RIVAL_IDS];
export const PAPER_IDS = NEWTON_IDS.filter((id) => NEWTON[id].paper);
/** The one that runs on the user's formula. */
export const OWN_PATH_ID: NewtonId = "custom";

export function methodOf(id: NewtonId): NewtonMethod;
export function methodOf(id: RivalId): Rival<OwnSettingKey>;
export function methodOf(id: MethodId): Method;
export function methodOf(id: MethodId): Method {
  return METHODS[id];
}

export const OWN_SETTINGS = RIVAL_IDS.flatMap((id) => methodOf(id).setting ?? []);

/** One value for each of the rivals' own settings, by its key. */
export function mapOwnSettings<T>(valueOf: (setting: OwnSetting<string>) => T): Record<OwnSettingKey, T> {
  return Object.fromEntries(OWN_SETTINGS.map((each) => [each.key, valueOf(each)])) as Record<OwnSettingKey, T>;
}

export function nameOf(id: MethodId): string {
  return methodOf(id).name;
}

export function isNewton(id: MethodId): id is NewtonId {
  return id in NEWTON;
}

/** Whether it takes an infeasible start as it is. */
export function startsAnywhere(id: MethodId): boolean {
  return isNewton(id) || methodOf(id).startsAnywhere === true;
}

/** The Newton methods that run, with a formula of the user's or without. */
export function newtonIdsFor(formula: unknown): NewtonId[] {
  return NEWTON_IDS.filter((id) => formula || NEWTON[id].formula);
}
