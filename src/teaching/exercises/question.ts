import type { Letters } from "../../scenario/letters";
import { subscript } from "../../words/format";
import { type Exercise, rowsOf } from "./exercise";
import { valueOf } from "./fraction";
import { KINDS } from "./kinds/list";

/** Sentences with formulas between dollar signs. None holds the seed. */
export interface QuestionText {
  problem: string;
  task: string;
  asks: string;
}

const tuple = (values: number[]): string => `(${values.join(", ")})`;

function inLetters(sentence: string, letters: Letters): string {
  const own = letters.split(",");
  return sentence.replace(/\$.*?\$/g, (formula) =>
    formula
      .replace(/x(\d)/g, (_, digit) => `x${subscript(digit)}`)
      .replace(/[ys]/g, (letter) => own["xys".indexOf(letter)])
      .replaceAll("-", "−"),
  );
}

export function questionTextOf(exercise: Exercise, letters: Letters): QuestionText {
  const { x, tau, dual } = exercise;
  const { step, rule, infeasible } = KINDS[exercise.kind];
  const [objective, ...rows] = rowsOf(exercise).map((row) => `$${row}$`);
  const from = `Take one ${step} from ${infeasible ? "the infeasible start " : ""}$x = ${tuple(x)}$`;
  const go = `Go $τ = ${valueOf(tau)}$ of the way to the boundary`;
  const task = dual
    ? `${from}, $y = ${tuple(dual.y)}$, $s = ${tuple(dual.s)}$. ${rule}, with $μ = σxᵗs/4$ and $σ = ${valueOf(dual.sigma)}$. ${go} or the full step, whichever is less, with one length for $x$ and one for $y$ and $s$.`
    : `${from}. ${rule}. ${go}.`;
  const asks = dual
    ? "What are $μ$, $Δx$, $Δy$, $Δs$, the two lengths and the new iterate?"
    : "What are the dual estimate $y$, $s$, $Δx$, the length and the new $x$?";
  return {
    problem: inLetters(`Minimise ${objective} subject to ${rows.join(", ")} and $x ≥ 0$.`, letters),
    task: inLetters(task, letters),
    asks: inLetters(asks, letters),
  };
}
