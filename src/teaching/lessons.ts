import classPlan from "../../docs/teaching.md?raw";
import barrier from "./lessons/barrier.md?raw";
import curve from "./lessons/curve.md?raw";
import invent from "./lessons/invent.md?raw";
import lengths from "./lessons/lengths.md?raw";
import mirror from "./lessons/mirror.md?raw";
import missing from "./lessons/missing.md?raw";
import neighbourhoods from "./lessons/neighbourhoods.md?raw";
import outside from "./lessons/outside.md?raw";
import simplex from "./lessons/simplex.md?raw";
import start from "./lessons/start.md?raw";

const IN_ORDER = { start, barrier, curve, missing, mirror, lengths, neighbourhoods, outside, simplex, invent };

export const CLASS_PLAN = "class";

/** The built-in lectures as Markdown, by the names that links give them. A name must keep working. */
export const LESSONS: Record<string, string> = { ...IN_ORDER, [CLASS_PLAN]: classPlan };

/** The names of those that a student takes, one after another. */
export const COURSE = Object.keys(IN_ORDER);

export function lessonAfter(name: string): string | undefined {
  return COURSE.includes(name) ? COURSE[COURSE.indexOf(name) + 1] : undefined;
}

export function titleOfLesson(name: string): string {
  return /^# (.*)/.exec(LESSONS[name])![1];
}
