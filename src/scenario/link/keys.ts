import { mapOwnSettings, METHOD_IDS, RIVAL_IDS } from "../../methods/list";
import { LENGTH_RULES, TARGET_RULES } from "../../rules/list";
import { InputError } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import type { Scenario } from "../scenario";
import { LETTERS } from "../letters";
import { CHARTS, HEIGHTS, LAYERS, LENSES, MAPS, PANELS, PARTS, SPEEDS, TABS, type View } from "../view";
import type { Key, Keys } from "./key";
import { settingsKey, tracesKey } from "./nestedKeys";

export type { Key, Keys };

/** A decimal or a fraction of two; NaN for anything else. */
export function readNumber(text: string): number {
  const parts = text.replaceAll("−", "-").split("/");
  const [top, bottom = 1] = parts.map((part) => (/^[\d\s.e+-]+$/i.test(part) && part.trim() ? Number(part) : NaN));
  return parts.length <= 2 && Number.isFinite(top / bottom) ? top / bottom : NaN;
}

function number(expected: string, allowed: (value: number) => boolean): Key<number> {
  return { expected, read: (text) => [readNumber(text)].find(allowed), write: String };
}

function numbers(expected: string, allowed: (values: number[]) => boolean): Key<number[]> {
  const read = (text: string): number[] | undefined => {
    const values = text
      .replace(/^\s*\(|\)\s*$/g, "")
      .split(",")
      .map(readNumber);
    return values.every(Number.isFinite) && allowed(values) ? values : undefined;
  };
  return { expected, read, write: String };
}

function choice<T extends string>(options: readonly T[]): Key<T> {
  const read = (text: string): T | undefined => options.find((option) => option === text.trim().toLowerCase());
  return { expected: `one of ${options.join(", ")}`, read, write: String };
}

function keyOf<T extends string>(table: Record<T, unknown>): Key<T> {
  return choice(Object.keys(table) as T[]);
}

function choices<T extends string>(options: readonly T[]): Key<T[]> {
  const read = (text: string): T[] | undefined => {
    const named = text
      .split(",")
      .filter(Boolean)
      .map((name) => choice(options).read(name));
    return named.includes(undefined) ? undefined : options.filter((option) => named.includes(option));
  };
  return { expected: `a list of ${options.join(", ")}`, read, write: String };
}

function plainText(longest: number): Key<string> {
  const read = (text: string): string | undefined => (text.length <= longest ? text : undefined);
  return { expected: `at most ${longest} characters`, read, write: String };
}

function mapped<A, B>(key: Key<A>, from: (value: A) => B, to: (value: B) => NonNullable<A>): Key<B> {
  const read = (text: string): B | undefined => {
    const value = key.read(text);
    return value === undefined ? undefined : from(value);
  };
  return { expected: key.expected, read, write: (value) => key.write(to(value)) };
}

export const TEXT_LENGTHS = { title: 200, note: 2000, phi: 500 };
const experimentText = plainText(2500);
const LARGEST = 1e100;
const positive = number("a number above 0", (value) => value >= 1 / LARGEST && value <= LARGEST);
const flag = mapped(
  choice(["0", "1"]),
  (text) => text === "1",
  (on) => (on ? "1" : "0"),
);
const share = number("a number above 0 and below 1", (value) => value > 0 && value < 1);
const point = numbers("numbers between commas, one per variable", (values) =>
  values.every((v) => Math.abs(v) <= LARGEST),
);
const perPair = numbers("positive numbers between commas", (values) => values.every((v) => v > 0 && v <= LARGEST));
const whole = number("a whole number", (value) => Number.isInteger(value) && value >= 0);

/** `;` separates lines. Text that has semicolons of its own is written with real line breaks, which say so. */
const problemText: Key<string> = {
  expected: "the text of a problem",
  read: (text) =>
    text.includes("\n") ? text.replace(/\r\n/g, "\n") : text.replace(/\\?;/g, (m) => (m === ";" ? "\n" : m)),
  write: (text) => (!/;|\\\n/.test(text) ? text.replaceAll("\n", ";") : text.includes("\n") ? text : `${text}\n`),
};

export const SCENARIO_KEYS: Keys<Scenario> = {
  lp: problemText,
  from: plainText(12),
  start: {
    expected: `${point.expected}, or path`,
    read: (text) => (text.trim().toLowerCase() === "path" ? "path" : point.read(text)),
    write: String,
  },
  mu0: positive,
  infeasible: flag,
  slacks: perPair,
  multipliers: perPair,
  y: { ...point, expected: "numbers between commas, one per equality or one for all" },
  sigma: number("a number from 0 to 1", (value) => value >= 0 && value <= 1),
  theta: positive,
  tau: share,
  beta: share,
  gamma: share,
  schedule: keyOf(TARGET_RULES),
  steps: keyOf(LENGTH_RULES),
  side: choice(["primal", "dual"]),
  tol: share,
  limit: number(
    "a whole number of steps, up to the limit of 10,000",
    (value) => Number.isInteger(value) && value >= 0 && value <= LIMITS.steps,
  ),
  phi: plainText(TEXT_LENGTHS.phi),
  compare: choices(RIVAL_IDS),
  ...mapOwnSettings(({ options }) => choice(options.map(([value]) => value))),
};

const isRange = (low: number, high: number): boolean =>
  high - low > Math.max(1e-13 * Math.abs(low), 1 / LARGEST) && high - low < LARGEST;

export const VIEW_KEYS: Keys<View> = {
  step: whole,
  pair: { expected: "a constraint's number, or all", read: (t) => (t === "all" ? t : whole.read(t)), write: String },
  axes: choice(["linear", "log"]),
  layers: choices(LAYERS),
  lens: choice(LENSES),
  height: choice(HEIGHTS),
  hide: choices([...METHOD_IDS, "all" as const]),
  mu: positive,
  reveal: flag,
  speed: number(`one of ${SPEEDS.join(", ")}`, (value) => SPEEDS.includes(value)),
  layout: choice(["overlay", "split"]),
  space: choice(["sketch", "multipliers"]),
  frame: mapped(
    numbers(
      "the low and high end of each axis",
      (ends) => [2, 4, 6].includes(ends.length) && ends.every((end, j) => j % 2 || isRange(end, ends[j + 1])),
    ),
    (ends) => ({ low: ends.filter((_, j) => j % 2 === 0), high: ends.filter((_, j) => j % 2 === 1) }),
    ({ low, high }) => low.flatMap((value, j) => [value, high[j]]),
  ),
  camera: mapped(
    numbers(
      "azimuth, elevation and, if wanted, zoom and two pans",
      (values) => values.length >= 2 && values.every((v) => Math.abs(v) <= 1e6) && (values[2] ?? 1) >= 0.01,
    ),
    ([azimuth, elevation, zoom = 1, panX = 0, panY = 0]) => ({ azimuth, elevation, zoom, panX, panY }),
    ({ azimuth, elevation, zoom, panX, panY }) => [azimuth, elevation, zoom, panX, panY],
  ),
  project: mapped(plainText(1000), (text) => text.split(",").filter(Boolean), String),
  tab: choice(TABS),
  chart: choice(CHARTS),
  map: choice(MAPS),
  family: experimentText,
  sizes: experimentText,
  instances: experimentText,
  seed: experimentText,
  against: experimentText,
  phis: experimentText,
  tune: flag,
  profile: flag,
  method: choice(METHOD_IDS),
  letters: {
    expected: `one of ${LETTERS.join("; ")}`,
    read: (text) => choice(LETTERS).read(text.replace(/\s/g, "").replace(/lambda/i, "λ")),
    write: String,
  },
  decimals: flag,
  check: flag,
  exercise: plainText(100),
  enlarge: choice(PANELS),
  show: choices(PARTS),
  title: plainText(TEXT_LENGTHS.title),
  note: plainText(TEXT_LENGTHS.note),
  embed: flag,
  traces: tracesKey(SCENARIO_KEYS),
  restore: settingsKey(SCENARIO_KEYS),
};

export function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function readKey<T, K extends keyof T & string>(
  keys: Keys<T>,
  name: K,
  text: string,
  scenario?: Scenario,
): T[K] {
  const value = keys[name].read(text, scenario);
  if (value === undefined) throw new InputError(`${name} must be ${keys[name].expected}, not “${shorten(text)}”.`);
  return value;
}
