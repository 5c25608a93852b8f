import { trim } from "../geometry/tidy";
import { writeLink } from "../scenario/link/link";
import { DEFAULT_SCENARIO } from "../scenario/scenario";
import { DEFAULT_VIEW } from "../scenario/view";
import { workingOf } from "../solution/working/working";
import type { Assignment } from "./classSheets";
import { csvLine } from "./csv";

/** What a question asks for, by the lines of the working. Affine scaling finds y and s, which the others are given. */
const ASKED = {
  aimingAtMu: ["mu", "dx", "dy", "ds", "length-x", "length-s", "next-x", "next-y", "next-s"],
  scaling: ["y", "s", "dx", "length-x", "next-x"],
};

function answersOf({ exercise, solution, view }: Assignment): [head: string, value: number][] {
  const run = solution.runs.find(({ method }) => method === view.method)!;
  const lines = workingOf(solution, run, 0).stages.flatMap((stage) => stage.lines);
  return ASKED[exercise.dual ? "aimingAtMu" : "scaling"].flatMap((id) => {
    const value = lines.find((line) => line.id === id)!.value!;
    if (value.kind === "number") return [[id, value.value]];
    return value.kind === "vector" ? value.values.map((entry, j): [string, number] => [`${id}${j + 1}`, entry]) : [];
  });
}

/** A spreadsheet would turn 007, 1e5, 3/4 or a number of many digits into something else. */
function asText(seed: string): string {
  const isNumberLike = /^[\d\s.,:/%()$€£+-]+(e[+-]?\d+)?$|^(true|false)$/i.test(seed);
  return isNumberLike && !/^[1-9]\d{0,10}$/.test(seed) ? `'${seed}` : seed;
}

/** A line for each seed. The answers are decimals, since a spreadsheet takes a fraction for a date. */
export function classAnswers(assignments: Assignment[]): string {
  const heads = ["seed", "exercise", ...answersOf(assignments[0]).map(([head]) => head), "link"];
  const lines = assignments.map((assignment) => {
    const { kind, seed } = assignment.exercise;
    const link = writeLink(DEFAULT_SCENARIO, {
      ...DEFAULT_VIEW,
      exercise: kind,
      seed,
      letters: assignment.view.letters,
    });
    // Rounding leaves a speck where the answer is 0.
    const values = answersOf(assignment).map(([, value]) => trim(Number(value.toFixed(12)), 10));
    return csvLine([asText(seed), kind, ...values, link]);
  });
  const text = csvLine(heads) + lines.join("");
  // Without the mark, Excel misreads names with accents.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
