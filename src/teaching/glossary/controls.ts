import { LENGTH_RULES, TARGET_RULES } from "../../rules/list";
import { type Scenario, SETTING_NAMES, type SliderSetting } from "../../scenario/scenario";
import { textbookRuleOf } from "../../scenario/textbookRules";
import type { Definitions, Entry } from "./term";

function slider(setting: SliderSetting, line: string, ...synonyms: string[]): Entry {
  const { name, symbol } = SETTING_NAMES[setting];
  return { name: `${name} ${symbol}`, line, words: [symbol], synonyms };
}

const byMean = ({ schedule }: Scenario): boolean => TARGET_RULES[schedule].arithmetic[1] === "mean";

export const SETTINGS = {
  theta: slider("theta", "The most of Newton’s step that may be taken. 1 is the full step."),
  sigma: (scenario) =>
    slider(
      "sigma",
      `How boldly μ falls: a rule that uses it makes the new target σ times ${byMean(scenario) ? "the mean of xs" : "the last one"}${TARGET_RULES[scenario.schedule].hasInnerSteps ? ", once that is nearly reached" : ""}. Smaller is bolder.`,
      "centring parameter",
    ),
  tau: ({ steps }) =>
    slider(
      "tau",
      `${LENGTH_RULES[steps].needsCentring ? "A centring step" : "A step"} that is too long stops at this share of the way to where the first x or s would be 0.`,
    ),
  beta: slider("beta", "How far ‖xs/μ − 1‖₂ may be from 0 for an iterate to count as near the central point for μ."),
  gamma: slider("gamma", "Long steps keep every product xs at or above γ times their mean."),
  mu0: (scenario) =>
    slider(
      "mu0",
      `Unless given, the first multipliers are those of the central point for μ₀, if any. ${byMean(scenario) ? "The first target then comes from the mean of xs." : "The targets follow from μ₀."}`,
    ),
  rule: (scenario) => {
    const { name, sentence } = textbookRuleOf(scenario);
    return { name: "Rule", line: `How targets and lengths are chosen. ${name}: ${sentence}` };
  },
  schedule: {
    name: "Next target",
    line: "How each step’s μ follows from the iterate or from the last μ.",
    synonyms: ["schedule", "barrier update"],
  },
  side: {
    name: "Side",
    line: "Whether your problem plays the primal, with x for its slacks, or the dual, with s. Switching swaps the paths of g and h.",
  },
  tol: {
    name: "Tolerance",
    line: "A run has converged when its gap is at most this share of the first gap, and of 1 + |objective|, and no residual is left.",
    synonyms: ["ε", "stopping criterion", "accuracy"],
    words: ["tolerance"],
  },
  limit: {
    name: "Step limit",
    line: "A run is given up after this many steps.",
    synonyms: ["most steps", "maximum iterations", "iteration limit"],
    words: ["step limit"],
  },
  infeasible: {
    name: "Infeasible start",
    line: "Any point and any positive slacks and multipliers will do. The steps then also work on the equations that they miss.",
    words: ["infeasible start"],
  },
  pivotRule: {
    name: "Pivot rule",
    line: "Which wall simplex leaves: Dantzig’s takes the most negative multiplier, and Bland’s the first negative one, with the variables’ signs first.",
  },
} satisfies Definitions;

export const VIEWS = {
  scrubber: { name: "Step", line: "Which iterate all the views show. The arrow keys move it." },
  told: {
    name: "The step in words",
    line: "This line tells one method’s step. Where several are shown, its name switches to the next.",
  },
  outcome: {
    name: "Outcome",
    line: "The steps that a run took, and if it did not converge, how it ended. Stalled: it got no further. Breakdown: no step could be computed.",
    synonyms: ["converged", "stalled", "breakdown", "diverged", "termination"],
  },
  reveal: { name: "Reveal", line: "Draws nothing beyond the current iterate, so that you can guess each step first." },
  log: {
    name: "Log axes",
    line: "Gives each power of ten the same room in the contour panels. The curve xs = μ is then straight.",
    synonyms: ["logarithmic scale"],
  },
  whole: { name: "Whole", line: "A lens: all of the region, standing still." },
  follow: { name: "Follow", line: "A lens: it closes in when the step gets too short to see.", synonyms: ["zoom"] },
  scaled: { name: "Rescaled", line: "A lens: the region stretched as one method sees it from its iterate." },
  dimensions: { name: "2-D and 3-D", line: "3-D raises a prism on the polygon, and 2-D takes a section of the solid." },
  layout: {
    name: "Split",
    line: "A copy of the region for each method, in place of one picture for all.",
    synonyms: ["overlay"],
  },
  layers: { name: "Layers", line: "More to draw in the region, and the dual problem’s own region." },
  traces: {
    name: "Traces",
    line: "Keeps runs faintly in the picture, to compare with those of other settings.",
    synonyms: ["pin", "sweep"],
  },
  convergence: {
    name: "Overview",
    line: "The contour panels, and charts of how the runs close in, step by step.",
    synonyms: ["convergence", "chart", "plot", "graph"],
  },
  thisStep: { name: "This step", line: "The current step worked out with its numbers." },
  check: {
    name: "Check my work",
    line: "This step with its numbers left blank. It marks yours, and the rest of the page keeps the step back until it is done.",
    synonyms: ["homework", "mark my answer"],
  },
  marks: {
    name: "Check",
    line: "Marks what you have typed, as Enter does. A number is right if it is right to the digits given, with at least two.",
  },
  stopChecking: {
    name: "Stop checking",
    line: "Shows the working. What you typed is kept, but a step that was not done then counts as done with help.",
  },
  hint: {
    name: "Hint and answer",
    line: "Shows a line’s formula, and at a second press its answer. Either counts as help.",
  },
  everyLine: {
    name: "Residuals and matrices too",
    line: "Adds fields for the lines on the way to the direction, to find where a slip began.",
  },
  ownStep: {
    name: "Your step",
    line: "Where your own numbers lead. The dashed arrow is your direction, at full length.",
  },
  theorems: { name: "Theorems", line: "The paper’s two theorems, checked on the current step’s numbers." },
  fractions: {
    name: "Fractions or decimals",
    line: "A line of the working is in fractions where all its numbers are simple ones. Decimals have five digits.",
  },
  letters: { name: "Letters", line: "What the working and the solution sheet call x, y and s, to match your book." },
  maps: {
    name: "Maps",
    line: "How many steps each method needs, over a grid of settings or starts. A cell is one whole run.",
    synonyms: ["heat map"],
  },
  stride: {
    name: "A longer stride",
    line: "Some φ aim beyond the target μ, as a smaller σ would. That saves steps, but does not make a better path.",
    synonyms: ["overshoot"],
  },
  experiments: {
    name: "Experiments",
    line: "The methods run on many problems of growing size, with the sliders’ settings. Click a point to open its run.",
    synonyms: ["benchmark"],
  },
  family: {
    name: "Family",
    line: "Problems of one kind, in any size n: the number of variables, or of a polygon’s sides.",
    synonyms: ["Klee–Minty", "random problems"],
  },
  seed: { name: "Seed", line: "Any text. It picks the random problems, and the same seed always picks the same ones." },
  growth: {
    name: "Growth",
    line: "Steps against size. A point is one run, the line is the median, and the band spans the runs that converged.",
    synonyms: ["complexity"],
  },
  profile: {
    name: "Performance profile",
    line: "For each factor, the share of problems that a method solves within that many times the fewest steps. Higher is better.",
    words: ["performance profile"],
    synonyms: ["Dolan–Moré"],
  },
  spread: {
    name: "Spread",
    line: "How much the difference between two methods varies from problem to problem: its standard deviation.",
  },
  tune: {
    name: "Best σ",
    line: "Each method tries ten values of σ and the slider’s, and keeps the one that does best over all the problems.",
    synonyms: ["tuning"],
  },
  table: { name: "Table", line: "Every iterate of one method, in numbers." },
} satisfies Definitions;
