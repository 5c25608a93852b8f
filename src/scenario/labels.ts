import type { Program } from "../problem/types";
import { CAP } from "../solver/form";
import type { Model } from "./model";

export function labelOf({ labels }: { labels: string[] }, constraint: number): string {
  return constraint === CAP ? "cap" : labels[constraint];
}

/** The label of a pair, by its position in the runs. */
export function pairLabel(model: Model, pair: number): string {
  return labelOf(model, model.course!.form.pairs[pair]);
}

/** Inequalities count 1, 2, …, and equalities E1, E2, …. */
export function labelsOf({ constraints }: Program): string[] {
  let [inequalities, equalities] = [0, 0];
  return constraints.map(({ relation }) => (relation === "=" ? `E${++equalities}` : `${++inequalities}`));
}
