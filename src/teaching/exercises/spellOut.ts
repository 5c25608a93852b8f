import type { Opened } from "../../scenario/link/link";
import { exerciseOf, scenarioOf, viewOf } from "./exercise";
import { readKind } from "./kinds/list";
import { foldSeed } from "./seed";

/**
 * Puts in the problem and the settings that a link's `exercise` stands for. The link's other keys override them. With
 * no seed it stays as it is, for the page to ask.
 */
export function withExercise({ besideExercise, ...opened }: Opened): Opened {
  if (!besideExercise) return opened;
  const kind = readKind(opened.view.exercise);
  if (!foldSeed(opened.view.seed)) return { ...opened, besideExercise };
  const exercise = exerciseOf(kind, opened.view.seed);
  const overridden = <T extends object>(values: T, changes: Partial<T>): T => ({
    ...values,
    ...Object.fromEntries(Object.entries(changes).filter(([key]) => !besideExercise.includes(key))),
  });
  const scenario = overridden(opened.scenario, scenarioOf(exercise));
  return { ...opened, scenario, view: overridden(opened.view, viewOf(exercise)) };
}
