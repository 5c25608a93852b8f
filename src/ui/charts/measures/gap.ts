import { isNewton, methodOf, nameOf } from "../../../methods/list";
import { neighbourhoodOf, TARGET_RULES } from "../../../rules/list";
import type { Run } from "../../../solution/runs";
import type { Solution } from "../../../solution/solve";
import { ofChosen } from "../../../solution/summary";
import { formatList, formatNumber } from "../../../words/format";
import type { Guide, KeyEntry, Measure, Series, Subject } from "../measure";
import { targetsOf } from "./barrier";

const ERROR = "objective’s error";
const MOST_NAMED = 2;
/** An error this small beside the optimum, or beside the first error, is rounding. */
const ROUNDING = 1e-14;

function errorsOf({ iterates }: Run, { analysis: { diagnosis } }: Solution): number[] {
  const optimum = diagnosis.status === "optimal" ? diagnosis.optimum : NaN;
  const errors = iterates.map(({ objective }) => Math.abs(objective - optimum));
  return errors.map((error) => (error <= ROUNDING * Math.max(Math.abs(optimum), errors[0]) ? 0 : error));
}

function startsInfeasible({ iterates: [{ residuals }] }: Run): boolean {
  return residuals !== undefined && residuals.primal + residuals.dual > 0;
}

/** What the rule leads one to expect: the barrier method's staircase, or the rate that short steps are sure of. */
function guideFor({ solution: { scenario }, runs, method }: Subject): (Guide & { text: string }) | undefined {
  const ruled = runs.filter((run) => isNewton(run.method));
  if (ruled.length === 0) return undefined;
  const [{ x, gap: first }] = ruled[0].iterates;
  if (TARGET_RULES[scenario.schedule].hasInnerSteps) {
    const run = ofChosen(ruled, method);
    const text = `nμ of ${nameOf(run.method)}: a tread for each outer iteration`;
    return { values: targetsOf(run).map((mu) => x.length * mu), stairs: true, text, term: "outer" };
  }
  if (!neighbourhoodOf(scenario) || startsInfeasible(ruled[0])) return undefined;
  const rate = TARGET_RULES.short.promisedRate!(x.length);
  const length = Math.max(...ruled.map(({ iterates }) => iterates.length));
  // A φ of the user's may lower the gap more slowly, even by full steps.
  const except = ruled.some((run) => isNewton(run.method) && !methodOf(run.method).paper) ? " of g, f and h" : "";
  const text = `bound for full short steps${except}: × ${formatNumber(rate)} each`;
  return { values: Array.from({ length }, (_, k) => first * rate ** k), text, term: "bound" };
}

/** A method without feasible multipliers has no gap, so its objective is held against the optimum instead. */
export const gap: Measure = {
  term: "gap",
  name: "Gap",
  covers: ({ method }, { analysis }) => methodOf(method).hasGap || analysis.diagnosis.status === "optimal",
  plot(subject) {
    const { solution, runs } = subject;
    const infeasible = runs.some((run) => methodOf(run.method).hasGap && startsInfeasible(run));
    const overshot = runs.filter((run) => methodOf(run.method).hasGap && run.outcome === "overshot");
    const gapName = infeasible || overshot.length > 0 ? "xᵗs" : "duality gap";
    const series = runs.map((run): Series =>
      methodOf(run.method).hasGap
        ? { run, name: gapName, values: run.iterates.map((iterate) => iterate.gap) }
        : { run, name: ERROR, values: errorsOf(run, solution), second: true },
    );
    const gapless = series.filter(({ second }) => second).map(({ run }) => nameOf(run.method));
    const guide = guideFor(subject);
    const key: KeyEntry[] = guide ? [{ sample: "guide", text: guide.text, term: guide.term }] : [];
    if (solution.analysis.diagnosis.status !== "optimal") key.push({ text: "With no optimum, xᵗs is no duality gap" });
    else if (infeasible) key.push({ text: "xᵗs is the duality gap once both residuals are 0" });
    const ended = overshot.filter(({ iterates }) => iterates.length - 1 <= subject.upTo);
    if (ended.length > 0) {
      const negative = ended.some(({ iterates }) => iterates.at(-1)!.gap < 0);
      key.push({ text: `Once overshot, xᵗs is no duality gap${negative ? ". Below 0 it is off this axis" : ""}` });
    }
    const whose = gapless.length > MOST_NAMED ? "" : `${formatList(gapless)}: `;
    if (gapless.length > 0) key.push({ sample: "dashed", term: "error", text: `${whose}${ERROR}, not a gap` });
    const mixed = `${gapName.replace("duality ", "")} or error`;
    const title = gapless.length === 0 ? gapName : gapless.length === runs.length ? ERROR : mixed;
    return { title, term: title === ERROR ? "error" : "gap", log: true, series, guide, key };
  },
};
