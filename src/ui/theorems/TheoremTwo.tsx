import type { ReactNode } from "react";
import { methodOf, PAPER_IDS } from "../../methods/list";
import { formatList, formatNumber } from "../../words/format";
import { pairLabel } from "../../solution/summary";
import { agree, scalings } from "../../solution/theorems";
import { useView } from "../../state/store";
import { type PairColumn, PairTables } from "../step/PairTable";
import { Formulas, Tex } from "../step/Tex";
import { type TheoremProps, whyNotFeasible } from "./TheoremOne";

/** The half of the step that a one-sided method does not compute for itself. */
function Supplied(props: TheoremProps): ReactNode {
  const { step } = props;
  const oneSided = step.like && methodOf(step.like).paper!.oneSided;
  if (!oneSided) {
    return (
      <p>
        This method moves <i>x</i> and <i>s</i> together, so nothing is missing.
      </p>
    );
  }
  const {
    uses,
    supplied: [number, formula],
  } = oneSided;
  const match = agree(step) && formatNumber(step.differences![uses === "x" ? "dy" : "dx"], 2);
  return (
    <>
      <p>
        The {step.like} method needs only <i>{uses}</i>. Newton’s method supplies the {uses === "x" ? "dual" : "primal"}{" "}
        information it lacks
        {step.feasible
          ? `, by formula (${number})${match ? `, with a relative difference here of ${match}` : ""}:`
          : `. Formula (${number}) gives that only for feasible iterates, and ${whyNotFeasible(props)}:`}
      </p>
      <Formulas>{formula}</Formulas>
    </>
  );
}

function FullStep({ solution: { analysis }, step, paper: { order } }: TheoremProps): ReactNode {
  const halves = (["x", "s"] as const).map((letter) => {
    const values = step[letter].map((value, row) => value + step.newton[`d${letter}`][row]);
    const pairs = order
      .filter((_, row) => values[row] <= 0)
      .sort((a, b) => a - b)
      .map((pair) => pairLabel(analysis, pair));
    const head = `${letter} + Δ${letter}`;
    const cell = (row: number): ReactNode => (
      <span className={values[row] > 0 ? undefined : "flag"}>{formatNumber(values[row])}</span>
    );
    const flag =
      pairs.length > 0 &&
      `The full estimate ${head} is not positive for pair${pairs.length > 1 ? "s" : ""} ${formatList(pairs)}.`;
    return { head, term: "fullStep" as const, cell, flag };
  });
  const flags = halves.flatMap(({ flag }) => flag || []).join(" ");
  return (
    <>
      <p className={flags ? "flag" : undefined}>{flags || "The full step keeps every x and s positive."}</p>
      <PairTables analysis={analysis} order={order} columns={halves} />
    </>
  );
}

function Scalings({
  solution: { analysis },
  iteration: { method, mu },
  step: { x, s, W },
  paper: { order },
}: TheoremProps): ReactNode {
  const ofPaper = PAPER_IDS.map((id, k): PairColumn => ({
    term: "scaling",
    head: (
      <>
        <i>{methodOf(id).letter}</i>: <Tex>{methodOf(id).paper!.scaling.tex}</Tex>
      </>
    ),
    cell: (row) => formatNumber(scalings(x[row], s[row], mu)[k]),
  }));
  // At μ = 0 only a scaling that does not hold μ is left.
  const columns = ofPaper.filter((_, k) => scalings(1, 1, mu)[k] === 1 || mu > 0);
  const { paper: inPaper, formula, letter } = methodOf(method);
  if (!inPaper)
    columns.push({
      term: "scaling",
      head: formula ? `${letter}: √W` : "your √W",
      cell: (row) => formatNumber(Math.sqrt(W[row])),
    });
  return (
    <>
      <p>
        The paper’s three methods differ only in their scaling matrix.{" "}
        {mu > 0
          ? "The middle one is the geometric mean of its neighbours, and the factors √μ make all three equal where xs = μ."
          : "With μ = 0 that of g is infinite and that of h is zero, so only that of f is left."}
      </p>
      <PairTables analysis={analysis} order={order} columns={columns} />
    </>
  );
}

export function TheoremTwo(props: TheoremProps): ReactNode {
  const reveal = useView("reveal");
  return (
    <>
      <Supplied {...props} />
      {!reveal && <FullStep {...props} />}
      <Scalings {...props} />
    </>
  );
}
