import { isNewton } from "../../methods/list";
import { readFormula } from "../../problem/formula";
import { InputError, messageOf } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import { TARGET_RULES } from "../../rules/list";
import { shorten } from "../../scenario/link/keys";
import { DEFAULT_SCENARIO, type Scenario } from "../../scenario/scenario";
import type { View } from "../../scenario/view";
import { checkPhi, compilePhi } from "../../solver/customPhi";
import { counted } from "../../words/format";
import { type Contender, hasCheapSteps, OPTIONAL_CONTENDERS, ownContender, PAPER_CONTENDERS } from "./contenders";
import type { Family } from "./families/family";
import { FAMILIES, FAMILY_IDS, type FamilyId } from "./families/list";

export const EXPERIMENT_LIMITS = { sizes: 20, instances: 100, phis: 4, runs: 10_000 };
export const USUAL_INSTANCES = 8;
/** What the page compares with until the user chooses: one that grows fast, and one that grows as theory says. */
const USUAL_AGAINST = "short-steps,simplex";
/** The page's usual limit of 200 would cut off short steps, and simplex in eight dimensions. */
const MOST_STEPS = { newton: 2000, cheap: LIMITS.steps };
/** The values that tuning tries, beside the slider's. */
export const SIGMAS = [0.01, 0.03, 0.06, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5];

export type ExperimentKeys = Pick<View, "family" | "sizes" | "instances" | "seed" | "against" | "phis" | "tune">;

/** All that an experiment's results depend on. */
export interface Experiment {
  family: FamilyId;
  sizes: number[];
  instances: number;
  seed: string;
  contenders: Contender[];
  tune: boolean;
  /** The settings that all runs share, with no problem. */
  settings: Scenario;
  /** The most steps of every run, or null for `MOST_STEPS`. */
  limit: number | null;
}

/** One problem of a family. Instances count from 1. */
export interface Instance {
  size: number;
  instance: number;
}

const items = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);
const refusal = (key: string, expected: string, text: string): InputError =>
  new InputError(`${key} must be ${expected}, not “${shorten(text)}”.`);

function readWhole(text: string, least: number, most: number): number | undefined {
  return /^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
}

export function familyNamed(text: string): FamilyId | undefined {
  return FAMILY_IDS.find(
    (id) =>
      id ===
      text
        .trim()
        .toLowerCase()
        .replace(/[\s–_]/g, "-"),
  );
}

function readSizes(text: string, { sizes: { usual, least, most }, unit }: Family): number[] {
  const sizes = items(text).map((item) => {
    const size = readWhole(item, least, most);
    if (size === undefined)
      throw refusal("sizes", `whole numbers from ${least} to the limit of ${most} ${unit}s`, item);
    return size;
  });
  const distinct = [...new Set(sizes)].sort((a, b) => a - b);
  if (distinct.length > EXPERIMENT_LIMITS.sizes)
    throw new InputError(`There are ${distinct.length} sizes, and the limit is ${EXPERIMENT_LIMITS.sizes}.`);
  return distinct.length > 0 ? distinct : usual;
}

function readInstances(text: string, { isRandom }: Family): number {
  const instances = text.trim() ? readWhole(text, 1, EXPERIMENT_LIMITS.instances) : USUAL_INSTANCES;
  if (!instances)
    throw refusal("instances", `a whole number from 1 to the limit of ${EXPERIMENT_LIMITS.instances}`, text);
  // Copies of one problem would pass for evidence.
  return isRandom ? instances : 1;
}

/** The user's formulas as they stand, blank ones too. Until some are chosen, it is the sidebar's. */
export function phisOf({ phis }: ExperimentKeys, { phi }: Scenario): string[] {
  const text = phis ?? phi.trim();
  return text ? text.split("|") : [];
}

/** The names of those to compare with. Until some are chosen, they are the sidebar's, if it has a method of its own. */
export function againstOf({ against }: ExperimentKeys, { compare, phi }: Scenario): string[] {
  return items((against ?? (compare.length > 0 || phi.trim() ? String(compare) : USUAL_AGAINST)).toLowerCase());
}

function readContenders(keys: ExperimentKeys, scenario: Scenario): Contender[] {
  const [against, phis] = [againstOf(keys, scenario), phisOf(keys, scenario)];
  const known = OPTIONAL_CONTENDERS.map(({ id }) => id);
  const unknown = against.find((id) => !known.includes(id));
  if (unknown) throw refusal("against", `a list of ${known.join(", ")}`, unknown);
  if (phis.length > EXPERIMENT_LIMITS.phis)
    throw new InputError(`There are ${phis.length} formulas for φ, and the limit is ${EXPERIMENT_LIMITS.phis}.`);
  const own = phis
    .map((phi) => phi.trim())
    .map(ownContender)
    .filter(({ settings }) => settings.phi);
  for (const { name, settings } of own) {
    try {
      checkPhi(compilePhi(readFormula(settings.phi!)));
    } catch (error) {
      throw new InputError(`${name}: ${messageOf(error)}`);
    }
  }
  return [...PAPER_CONTENDERS, ...own, ...OPTIONAL_CONTENDERS.filter(({ id }) => against.includes(id))];
}

/** Of the start, only what means the same for every problem is kept. `problemOf` supplies the rest. */
function sharedSettings(scenario: Scenario): Scenario {
  const { start, slacks, multipliers, mu0, schedule } = scenario;
  const forAll = (values: number[] | null): number[] | null => (values?.length === 1 ? values : null);
  const onPath = start === "path";
  return {
    ...scenario,
    ...{ lp: "", from: "", phi: "", compare: [], y: null },
    ...(onPath
      ? { infeasible: false, slacks: null, multipliers: null }
      : { start: null, infeasible: true, slacks: forAll(slacks), multipliers: forAll(multipliers) }),
    // The automatic μ₀ is made from the optimum.
    mu0: onPath || TARGET_RULES[schedule].arithmetic[1] === "last" ? (mu0 ?? 1) : 1,
  };
}

/** Throws an `InputError` for an experiment that cannot be read or is too large. `limit` overrides the scenario's. */
export function readExperiment(keys: ExperimentKeys, scenario: Scenario, limit?: number): Experiment {
  const family = familyNamed(keys.family);
  if (!family) throw refusal("family", `one of ${FAMILY_IDS.join(", ")}`, keys.family);
  const experiment = {
    family,
    sizes: readSizes(keys.sizes, FAMILIES[family]),
    instances: readInstances(keys.instances, FAMILIES[family]),
    seed: keys.seed.trim(),
    contenders: readContenders(keys, scenario),
    tune: keys.tune,
    settings: sharedSettings(scenario),
    limit: limit ?? (scenario.limit === DEFAULT_SCENARIO.limit ? null : scenario.limit),
  };
  const runs = runCount(experiment);
  if (runs > EXPERIMENT_LIMITS.runs) {
    const [asked, most] = [runs, EXPERIMENT_LIMITS.runs].map((count) => count.toLocaleString("en"));
    throw new InputError(
      `This experiment has ${asked} runs, and the limit is ${most}. Take fewer problems or methods${keys.tune ? ", or leave σ untuned" : ""}.`,
    );
  }
  return experiment;
}

/** One of each size first, from the smallest, so that the picture has its shape early. */
export function instancesOf({ sizes, instances }: Experiment): Instance[] {
  return Array.from({ length: instances }, (_, k) => sizes.map((size) => ({ size, instance: k + 1 }))).flat();
}

export function readsSigma({ settings }: Experiment, contender: Contender): boolean {
  const { schedule } = { ...settings, ...contender.settings };
  return isNewton(contender.method) && TARGET_RULES[schedule].sliders.includes("sigma");
}

/** The slider's comes first, and so wins a tie. */
export function sigmasFor(experiment: Experiment, contender: Contender): number[] {
  const tried = experiment.tune && readsSigma(experiment, contender) ? SIGMAS : [];
  return [...new Set([experiment.settings.sigma, ...tried])];
}

export function stepLimitFor({ limit }: Experiment, contender: Contender): number {
  return limit ?? MOST_STEPS[hasCheapSteps(contender) ? "cheap" : "newton"];
}

export function runCount(experiment: Experiment): number {
  const each = experiment.contenders.flatMap((contender) => sigmasFor(experiment, contender)).length;
  return each * experiment.sizes.length * experiment.instances;
}

/** "Random problems, 16 variables, no. 3" */
export function nameOfInstance({ family }: Experiment, { size, instance }: Instance): string {
  const { name, unit, isRandom } = FAMILIES[family];
  return `${name}, ${counted(size, unit)}${isRandom ? `, no. ${instance}` : ""}`;
}
