import { type MethodId, nameOf } from "../methods/list";
import { InputError } from "../problem/inputError";
import { printProblem } from "../problem/printProblem";
import type { View } from "../scenario/view";
import type { Run } from "../solution/runs";
import type { Solution } from "../solution/solve";
import { listedRuns, notesOf, ofChosen, stepsOf } from "../solution/summary";
import type { Line, Stage } from "../solution/working/description";
import { fitsOnAPage } from "../solution/working/textbookForm";
import { workingOf } from "../solution/working/working";
import { notesComeFirst, writtenNumbers } from "../solution/working/written";
import { latexText } from "./latex";
import { latexNumber, latexProse } from "./latexProse";

/** A step takes most of a page. */
const MOST_STEPS = 100;
export const SHEET_STEPS = `a whole number of steps from 1 to ${MOST_STEPS}`;

export function readSheetSteps(text: string): number | null {
  const steps = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
  return steps >= 1 && steps <= MOST_STEPS ? steps : null;
}

export const SHEET_PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=20mm]{geometry}
\usepackage{amsmath,graphicx,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\lineskiplimit}{2pt}
\setlength{\lineskip}{2pt}
\raggedright
% A named line of the working.
\newcommand{\worked}[2]{\par\hangindent=36mm\makebox[36mm][l]{\small #1}#2\par}
% A matrix, shrunk if it is wider than the line.
\newcommand{\fitted}[1]{\sbox0{$\renewcommand{\arraystretch}{1.25}#1$}%
  \ifdim\wd0>130mm\resizebox{130mm}{!}{\usebox0}\else\usebox0\fi}
`;

const tuple = (texts: string[]): string => `(${texts.join(",\\allowbreak\\ ")})`;
const nameInMath = (name: string): string => `\\text{${latexText(name)}}`;
const inRows = (texts: string[], width: number): string[][] =>
  Array.from({ length: texts.length / width }, (_, i) => texts.slice(i * width, (i + 1) * width));

function latexValue(line: Line, decimals: boolean): string | undefined {
  const { value } = line;
  if (!value || value.kind === "pairs") return undefined;
  if (value.kind === "names") return tuple(value.entries.map(({ name }) => nameInMath(name)));
  const lists = writtenNumbers(line, decimals).map((texts) => texts.map(latexNumber));
  if (value.kind === "number") return lists.join(" = ");
  if (value.kind === "matrix") {
    const { length: width } = value.rows[0];
    const rows = inRows(lists[0], width).map((row) => row.join(" & "));
    return `\\fitted{\\left[\\begin{array}{${"r".repeat(width)}}${rows.join(" \\\\ ")}\\end{array}\\right]}`;
  }
  const names = value.kind === "point" ? [value.entries.map(({ name }) => nameInMath(name))] : [];
  const bold = (text: string, k: number): string => (k === value.marked ? `\\underline{${text}}` : text);
  const tuples = [...names, ...lists].map((texts) => tuple(texts.map(bold)));
  return (value.kind === "diagonal" ? "\\operatorname{diag}" : "") + tuples.join(" = ");
}

function latexLine(line: Line, decimals: boolean): string {
  const { name, symbol, formula, value } = line;
  if (value?.kind !== "pairs") {
    const parts = [symbol, formula, latexValue(line, decimals)].filter(Boolean);
    return `\\worked{${latexProse(name)}}{$${parts.join(" = ")}$}\n`;
  }
  const columns = inRows(writtenNumbers(line, decimals)[0], value.labels.length);
  const rows = value.labels.map((label, i) => [label, ...columns.map((texts) => `$${latexNumber(texts[i])}$`)]);
  const head = ["pair", ...value.columns.map((column) => latexProse(column.head))];
  const body = rows.map((row) => `${row.join(" & ")} \\\\\n`).join("");
  return `\\begin{longtable}{${"r".repeat(head.length)}}\n${head.join(" & ")} \\\\ \\hline \\endhead\n${body}\\end{longtable}\n`;
}

function latexStage(stage: Stage, decimals: boolean): string {
  const lines = stage.lines.map((line) => latexLine(line, decimals));
  const notes = stage.notes.map((note) => `\n${latexProse(note)}\n`);
  const body = notesComeFirst(stage) ? [...notes, ...lines] : [...lines, ...notes];
  return `\n\\subsubsection*{${latexProse(stage.title)}}\n${body.join("")}`;
}

/** The method that This step shows. */
export function methodOfSheet(
  { runs }: Solution,
  { method, hide }: Pick<View, "method" | "hide">,
): MethodId | undefined {
  return ofChosen(listedRuns(runs, hide), method)?.method;
}

function runOfSheet(solution: Solution, view: View): Run {
  const run = solution.runs.find(({ method }) => method === methodOfSheet(solution, view));
  if (run) return run;
  throw new InputError("No method runs on this problem, so there is no working. An infeasible start may run.");
}

/** The working of the chosen method's first steps, as This step has it. */
export function latexWorking(solution: Solution, view: View, steps: number): string {
  const run = runOfSheet(solution, view);
  const count = Math.min(steps, stepsOf(run));
  const workings = Array.from({ length: Math.max(1, count) }, (_, k) => workingOf(solution, run, k, view.letters));
  const written = (stage: Stage): string => latexStage(stage, view.decimals);
  const { problem } = workings[0];
  return [
    ...notesOf(solution).map((note) => `\n${latexProse(note)}\n`),
    problem ? written(problem) : "",
    // A later step starts from the iterate just above it.
    ...workings.flatMap(({ stages }, k) => [
      count > 0 ? `\n\\subsection*{Step ${k + 1}}\n` : "",
      ...stages.filter(({ id }) => k === 0 || id !== "iterate").map(written),
    ]),
    count === stepsOf(run) ? `\n\\medskip The run ends here. ${latexProse(run.reason)}\n` : "",
  ].join("");
}

/** A whole LaTeX document: the problem as typed, and that working. */
export function solutionSheet(solution: Solution, view: View, steps: number): string {
  const { analysis } = solution;
  const { method } = runOfSheet(solution, view);
  const typed = fitsOnAPage(analysis) ? printProblem(analysis.problem).trim().split("\n") : [];
  return [
    `${SHEET_PREAMBLE}\\begin{document}\n`,
    `\\section*{${latexProse(view.title || `${nameOf(method)}, worked by hand`)}}\n`,
    `{\\ttfamily ${typed.map(latexText).join("\\par\n")}\\par}\n`,
    latexWorking(solution, view, steps),
    "\\end{document}\n",
  ].join("");
}
