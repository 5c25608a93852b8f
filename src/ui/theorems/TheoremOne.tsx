import type { ReactNode } from "react";
import { methodOf } from "../../methods/list";
import { formatNumber } from "../../words/format";
import { pairLabel } from "../../solution/summary";
import type { Iteration } from "../../solution/iteration";
import type { Solution } from "../../solution/solve";
import { agree, sharedDigits, type StepInPaperForm } from "../../solution/theorems";
import type { PaperForm } from "../../solution/paperForm";
import { tabulate } from "../../solver/phi";
import { chosenPair } from "../../state/pairs";
import { useView } from "../../state/store";
import { type PairColumn, PairTables } from "../step/PairTable";
import { Formulas, Tex, texNumber, texTerm } from "../step/Tex";

export interface TheoremProps {
  solution: Solution;
  iteration: Iteration;
  step: StepInPaperForm;
  paper: PaperForm;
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
  step: { misses },
}: Pick<TheoremProps, "solution" | "step">): string {
  const { status } = analysis.diagnosis;
  if (status !== "optimal") return `no iterate of an ${status} problem is`;
  return `this one still has ${misses.primal && misses.dual ? "both residuals" : `a ${misses.primal ? "primal" : "dual"} residual`}`;
}

function Comparison({ solution: { analysis }, step, paper: { order, source } }: TheoremProps): ReactNode {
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
      term: source === "Newton" ? "newton" : "formula",
      cell(row) {
        const [newton, closed] = [step.newton[key][row], step.closed![key][row]];
        const digits = sharedDigits(newton, closed);
        return digits > 0 ? formatNumber(source === "Newton" ? newton : closed, digits) : "≈ 0";
      },
    })),
  );
  const listed = (by: "newton" | "closed"): string => {
    const digits = step.newton.dy.map((value, i) => sharedDigits(value, step.closed!.dy[i]));
    return `(${step[by]!.dy.map((value, i) => (digits[i] > 0 ? formatNumber(value, digits[i]) : "≈ 0")).join(", ")})`;
  };
  const differences = (["dx", "dy", "ds"] as const)
    .filter((key) => step.newton[key].length > 0)
    .map((key) => `Δ${key[1]}\u00a0${formatNumber(step.differences![key], 2)}`);
  return (
    <>
      <PairTables analysis={analysis} order={order} columns={columns} each={2} />
      {step.newton.dy.length > 0 && (
        <p>
          {source.sign < 0 && "−"}Δ<i>y</i> is {listed("newton")} by Newton and {listed("closed")} by the formula.
        </p>
      )}
      <p>Largest relative difference: {differences.join(", ")}.</p>
    </>
  );
}

export function TheoremOne(props: TheoremProps): ReactNode {
  const { like } = props.step;
  const reveal = useView("reveal");
  if (!like) return <p>The paper has no closed formula for this φ. Newton’s method needs none.</p>;
  const {
    own: [number, formula],
    evaluatedAs,
    oneSided,
  } = methodOf(like).paper!;
  return (
    <>
      {like !== props.iteration.method && (
        <p>
          This φ has the same Newton lines as <i>{methodOf(like).letter}</i>, so it is the {like} method.
        </p>
      )}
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
          {reveal ? <p className="fine">Reveal keeps its numbers back.</p> : <Comparison {...props} />}
        </>
      ) : (
        <p>
          It is for iterates that are feasible on both sides, and {whyNotFeasible(props)}. So it does not apply here:
          Newton’s step also works on the residuals.
        </p>
      )}
      <p className="fine">
        Where the region shows the directions, each is a method’s full step from this same iterate.
        {oneSided &&
          like === props.iteration.method &&
          " The two thin ones add up to this method’s: its affine part and its centring."}
      </p>
    </>
  );
}
