import type { View } from "../scenario/view";
import type { Solution } from "../solution/solve";
import type { Exercise } from "../teaching/exercises/exercise";
import { KINDS } from "../teaching/exercises/kinds/list";
import { questionTextOf } from "../teaching/exercises/question";
import { latexText } from "./latex";
import { latexProse } from "./latexProse";
import { latexWorking, SHEET_PREAMBLE } from "./sheet";

/** One student's exercise, solved. */
export interface Assignment {
  exercise: Exercise;
  solution: Solution;
  view: View;
}

const PREAMBLE = String.raw`${SHEET_PREAMBLE}% The plain fonts have no ogonek, as in Polish names.
\DeclareTextCommand{\k}{OT1}[1]{{\ooalign{#1\crcr\hidewidth\reflectbox{\char24}}}}
`;

/** The letters of Latin Extended that pdfLaTeX builds from the plain fonts. */
const ACCENTED = /[Ā-ďĒ-ĥĨ-ıĴ-ķĹ-ľŁ-ňŌ-ťŨ-žȘ-ț]/;

function latexLetter(letter: string): string {
  if (letter === "-") return "-{}";
  return ACCENTED.test(letter) ? letter : /['’]/.test(letter) ? "'{}" : latexText(letter);
}

const latexSeed = (seed: string): string => [...seed.normalize("NFC")].map(latexLetter).join("");

/** Whether the sheets can print it as it is written, and not by its letters' codes. */
export const isPrintable = (seed: string): boolean => latexSeed(seed).split("(U+").length === seed.split("(U+").length;

function latexSentence(sentence: string): string {
  return sentence.split("$").map(latexProse).join("$");
}

/** Numbered, so that a question and its solution can be matched whatever the seed looks like. */
function latexQuestion({ exercise, view }: Assignment, index: number): string {
  const { problem, task, asks } = questionTextOf(exercise, view.letters);
  const title = latexProse(view.title || `Exercise: ${KINDS[exercise.kind].name.toLowerCase()}`);
  const head = `{\\large\\bfseries ${latexSeed(exercise.seed)}\\par}\n{\\small ${title}\\hfill No.~${index + 1}\\par}\\medskip\n`;
  return `${head}${[problem, task, asks].map(latexSentence).join("\n\n")}\n`;
}

const latexDocument = (parts: string[]): string => `${PREAMBLE}\\begin{document}\n${parts.join("")}\\end{document}\n`;

/** Several to a page, to be cut apart. */
export function classQuestions(assignments: Assignment[]): string {
  const slip = (question: string): string =>
    `\n\\begin{minipage}{\\linewidth}\\raggedright\\setlength{\\parskip}{4pt}\n${question}\n\\bigskip\\dotfill\\end{minipage}\\bigskip\n`;
  return latexDocument(assignments.map(latexQuestion).map(slip));
}

/** Each question with its working, on a new page. */
export function classSolutions(assignments: Assignment[]): string {
  const page = (assignment: Assignment, index: number): string =>
    `\n${latexQuestion(assignment, index)}${latexWorking(assignment.solution, assignment.view, 1)}\\clearpage\n`;
  return latexDocument(assignments.map(page));
}
