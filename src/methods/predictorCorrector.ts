import { dot } from "../geometry/vector";
import { common } from "../rules/lengths/common";
import { distanceFromCentre } from "../solver/measures";
import { f } from "../solver/phi";
import { firstRoot } from "../solver/quadratic";
import { run } from "../solver/run";
import type { Stepper } from "../solver/stepper";
import { formatNumber } from "../words/format";
import type { Rival, RivalRun, RivalWording, StepAccount } from "./method";

/** A predictor starts in N₂(inner) and may go to the edge of N₂(outer). */
const WIDTH = { inner: 0.25, outer: 0.5 };

function aim(stepper: Stepper, gap: number): number {
  const mean = gap / stepper.form.n;
  const near = distanceFromCentre(stepper.x, stepper.s, mean) <= WIDTH.inner;
  stepper.kind = near ? "predictor" : "centring";
  stepper.mu = near ? 0 : mean;
  return stepper.direction(f);
}

/**
 * After a length α for μ = 0 the products are (1 − α)(xs + t·ΔxΔs), where t = α²/(1 − α). The factor does not
 * change their spread, so staying in the neighbourhood is a quadratic condition on t.
 */
function predictorLength({ x, s, dx, ds }: Stepper): number {
  const n = x.length;
  const mean = dot(x, s) / n;
  const [now, change] = [x.map((value, i) => (value * s[i]) / mean), dx.map((value, i) => (value * ds[i]) / mean)];
  const drift = dot(dx, ds) / n / mean;
  const allowed = n + WIDTH.outer ** 2;
  const t = firstRoot(
    allowed * drift ** 2 - dot(change, change),
    2 * (allowed * drift - dot(now, change)),
    allowed - dot(now, now),
  );
  return 2 / (1 + Math.sqrt(1 + 4 / t));
}

export const runPredictorCorrector: RivalRun = ({ stepper, start, settings, observer }) => {
  const chooseLengths = (): void =>
    stepper.kind === "predictor" ? stepper.setLength(predictorLength(stepper)) : common.choose(stepper, settings);
  return run(stepper, start, { aim, chooseLengths }, settings, observer);
};

export const predictorCorrector: Rival = {
  name: "Predictor–corrector",
  sentence: "Mizuno, Todd and Ye: straight for the optimum until the path is far, then back to the path.",
  colour: { light: "#00747f", dark: "#4fd3e0" },
  marker: { corners: 5, radius: 1.25 },
  hasGap: true,
  hasMultipliers: true,
  neighbourhoods: [WIDTH.outer, WIDTH.inner].map((beta) => ({ kind: "narrow", beta })),
  scalesBy: "pairs",
  startsAnywhere: true,
};

export const predictorCorrectorWording: RivalWording = {
  explain({ iterate: { x, s, gap }, step, next }) {
    const mean = gap / x.length;
    const [before, after] = [distanceFromCentre(x, s, mean), distanceFromCentre(next.x, next.s, next.gap / x.length)];
    const place = `The products xs have the mean m = ${formatNumber(mean)}, and ‖xs/m − 1‖₂ = ${formatNumber(before)}`;
    const [kind, length] =
      step.kind === "predictor"
        ? [
            `${place} is at most ${WIDTH.inner}, so this is a predictor: Newton’s step for xs = 0.`,
            `Its length, ${formatNumber(step.stepX, 6)}, is the longest up to 1 that keeps that distance within ${WIDTH.outer}.`,
          ]
        : [
            `${place} is above ${WIDTH.inner}, so this is a corrector: Newton’s step for xs = m.`,
            `Its length is ${formatNumber(step.stepX)}.`,
          ];
    const columns: StepAccount["columns"] = [
      { head: "xs/m", term: "product", values: x.map((value, i) => (value * s[i]) / mean) },
      { head: "Δx", term: "newton", values: step.dx, ahead: true },
      { head: "Δs", term: "newton", values: step.ds, ahead: true },
    ];
    return { sentences: [kind], result: `${length} It leaves that distance at ${formatNumber(after)}.`, columns };
  },
};
