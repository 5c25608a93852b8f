import { sizeOf } from "../geometry/box";
import { trim } from "../geometry/tidy";
import { type Scenario, SETTING_NAMES, type SliderSetting } from "../scenario/scenario";
import { slidersOf, TEXTBOOK_RULES, textbookRuleOf } from "../scenario/textbookRules";
import type { TraceKind } from "../scenario/trace";
import { formatNumber } from "../words/format";
import { aimed } from "./sketchEdits";
import type { Solution } from "./solve";

const TURNS = 24;

const SWEEPS: Record<SliderSetting, number[]> = {
  theta: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5],
  sigma: [0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
  tau: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99],
  beta: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
  gamma: [0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8],
  /** Multiples of the current μ₀. */
  mu0: [0.01, 0.03, 0.1, 0.2, 0.5, 1, 2, 5, 10, 100],
};

function turnedObjectives({ analysis, scenario }: Solution): Scenario[] {
  const { ascent, box, axes } = analysis.region;
  if (axes.length < 2 || axes.length > 3) return [];
  // Turning is done as drawn, so that the fan is even when the axes are unlike.
  const [width, depth] = sizeOf(box);
  const [a, b] = [ascent[0] * width, ascent[1] * depth];
  const [length, from] = [Math.hypot(a, b) || width, Math.atan2(b, a)];
  return Array.from({ length: TURNS }, (_, k) => {
    const angle = from + (2 * Math.PI * (k + 1)) / TURNS;
    const turned = [(length * Math.cos(angle)) / width, (length * Math.sin(angle)) / depth];
    const lp = aimed(analysis, [...turned.map((value) => trim(value, 3)), ...ascent.slice(2)]);
    return { ...scenario, lp, multipliers: null };
  });
}

function labelOfPin(scenario: Scenario): string {
  const rule = textbookRuleOf(scenario);
  const values = slidersOf(scenario).map((key) => `${SETTING_NAMES[key].symbol} = ${scenario[key]}`);
  return [...(rule === TEXTBOOK_RULES[0] ? [] : [rule.name]), ...values].join(", ");
}

/** The scenarios that a trace draws, given the solution of its own, and what the page calls them. */
export function expandTrace(kind: TraceKind, solution: Solution): { scenarios: Scenario[]; label: string } {
  const { scenario, startingPoint } = solution;
  if (!startingPoint) return { scenarios: [], label: "" };
  const { mu0 } = startingPoint;
  if (kind === "pin") return { scenarios: [scenario], label: labelOfPin({ ...scenario, mu0 }) };
  if (kind === "objective")
    return { scenarios: turnedObjectives(solution), label: "central paths for every objective" };
  const values = SWEEPS[kind].map((value) => (kind === "mu0" ? trim(value * mu0, 2) : value));
  return {
    scenarios: values.map((value) => ({ ...scenario, [kind]: value })),
    label: `${SETTING_NAMES[kind].symbol} from ${formatNumber(values[0])} to ${formatNumber(values.at(-1)!)}`,
  };
}
