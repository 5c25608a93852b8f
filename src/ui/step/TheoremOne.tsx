import type { ReactNode } from "react";
import { methodOf } from "../../methods/list";
import { formatNumber } from "../../words/format";
import { pairLabel } from "../../solution/summary";
import type { Iteration } from "../../solution/iteration";
import type { Solution } from "../../solution/solve";
import { agree, sharedDigits, type StepInPaperForm } from "../../solution/theorems";
import type { StandardForm } from "../../solver/paper/standardForm";
import { tabulate } from "../../solver/phi";
import { chosenPair } from "../../state/pairs";
import { useView } from "../../state/store";
import { type PairColumn, PairTables } from "./PairTable";
import { Formulas, Tex, texNumber, texTerm } from "./Tex";

export interface TheoremProps {
  solution: Solution;
  iteration: Iteration;
  step: StepInPaperForm;
  paper: StandardForm;
}

export function Linearisation({ solution, iteration }: Pick<TheoremProps, "solution" | "iteration">): ReactNode {
  const { analysis } = solution;
  const chosen = chosenPair(solution, useView("pair"));
  const pair = chosen === "all" ? 0 : chosen;
  const { method, phi, mu, iterate } = iteration;
  const { letter, formula } = methodOf(method);
  const { x, s, value, byX, byS } = tabulate(phi, [iterate.x[pair]], [iterate.s[pair]], mu);
  return (
    <>
      <p>
        Write <i className="unbroken">xs = μ</i> as{" "}
        {formula ? (
          <Tex>{`{${letter}(x,s) = ${formula.tex} = 0}`}</Tex>
        ) : (
          <>
            <i>φ</i> = 0 with your <i>φ</i>
          </>
        )}
        , and linearise. For pair {pairLabel(analysis, pair)}, at{" "}
        <Tex>{`{x = ${texNumber(x[0])}},\\allowbreak\\ {s = ${texNumber(s[0])}},\\allowbreak\\ {\\mu = ${texNumber(mu)}}`}</Tex>
        :
      </p>
      <Formulas>
        {[
          `\\underbrace{${texNumber(value[0])}}_{\\varphi} \\allowbreak \\underbrace{{}${texTerm(byX[0])}}_{\\varphi_x}\\,\\Delta x \\allowbreak \\underbrace{{}${texTerm(byS[0])}}_{\\varphi_s}\\,{\\Delta s = 0}`,
        ]}
      </Formulas>
      <p>One such line for each pair is the last block of Newton’s system.</p>
    </>
  );
}

/** Why the paper's formulas say nothing about an iterate that is not feasible. */
export function whyNotFeasible({
  solution: { analysis },
  step: { primal, dual },
}: Pick<TheoremProps, "solution" | "step">): string {
  const { status } = analysis.diagnosis;
  if (status !== "optimal") return `no iterate of an ${status} problem is`;
  const [missesPrimal, missesDual] = [primal, dual].map((side) => side.some(({ residual }) => residual !== 0));
  return `this one still has ${missesPrimal && missesDual ? "both residuals" : `a ${missesPrimal ? "primal" : "dual"} residual`}`;
}

function Comparison({ solution: { analysis }, step, paper: { order } }: TheoremProps): ReactNode {
  if (!agree(step)) {
    return (
      <p>
        It equals Newton’s step in exact arithmetic, but at this iterate rounding leaves too few digits to compare the
        two.
      </p>
    );
  }
  const columns = (["dx", "ds"] as const).flatMap((key) =>
    (["Newton", "formula"] as const).map((source): PairColumn => ({
      head: `Δ${key[1]} ${source}`,
      cell(row) {
        const [newton, closed] = [step.newton[key][row], step.closed![key][row]];
        const digits = sharedDigits(newton, closed);
        return digits > 0 ? formatNumber(source === "Newton" ? newton : closed, digits) : "≈ 0";
      },
    })),
  );
  const differences = (["dx", "dy", "ds"] as const)
    .filter((key) => step.newton[key].length > 0)
    .map((key) => `Δ${key[1]}\u00a0${formatNumber(step.differences![key], 2)}`);
  return (
    <>
      <PairTables analysis={analysis} order={order} columns={columns} each={2} />
      <p>Largest relative difference: {differences.join(", ")}.</p>
    </>
  );
}

export function TheoremOne(props: TheoremProps): ReactNode {
  const { paper } = methodOf(props.iteration.method);
  if (!paper) return <p>The paper has no closed formula for this φ. Newton’s method needs none.</p>;
  const {
    own: [number, formula],
    evaluatedAs,
    oneSided,
  } = paper;
  return (
    <>
      <p>The paper’s closed formula ({number}) is</p>
      <Formulas>{formula}</Formulas>
      {props.step.feasible ? (
        <>
          <p>
            It is evaluated here apart from the solver
            {evaluatedAs && (
              <>
                , as <Tex>{`{${evaluatedAs[0]}}`}</Tex>, which is the same since <Tex>{`{${evaluatedAs[1]}}`}</Tex>
              </>
            )}
            .
          </p>
          <Comparison {...props} />
        </>
      ) : (
        <p>
          It is for iterates that are feasible on both sides, and {whyNotFeasible(props)}. So it does not apply here:
          Newton’s step also works on the residuals.
        </p>
      )}
      <p className="fine">
        Where the region shows the directions, each is a method’s full step from this same iterate.
        {oneSided && " The two thin ones add up to this method’s: its affine part and its centring."}
      </p>
    </>
  );
}
