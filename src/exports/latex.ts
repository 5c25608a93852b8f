import { ANSWER_NAMES } from "../words/answer";
import { counted } from "../words/format";
import { PRICES_NOT_UNIQUE } from "../words/prices";
import { pairGroups, progressMeasures, stepMeasures } from "./columns";
import type { Report, ReportIterate } from "./report";
import { brief, methodOfRun, MOST_VARIABLES, type ReportRun } from "./tables";

/** The columns of numbers that fit across a page, and the pairs that are printed at all. */
const PAGE = { columns: 9, pairs: 24 };

const LATEX_PREAMBLE =
  "\\documentclass{article}\n\\usepackage[margin=15mm]{geometry}\n\\usepackage{longtable}\n\\setlength{\\tabcolsep}{3pt}\n";

/** Plain pdfLaTeX knows few letters beyond ASCII, so the others are spelled by their code. */
export function latexText(text: string): string {
  return text.replace(/[^A-Za-z\d .,:;()=+/-]/gu, (mark) => {
    const code = mark.codePointAt(0)!;
    if (code < 127) return `\\texttt{\\char${code}}`;
    return /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(mark) ? mark : `(U+${code.toString(16).toUpperCase()})`;
  });
}

function math(value: number | undefined): string {
  return value === undefined ? "" : `$${brief(value, 5).replace(/e\+?(.+)/, "\\cdot10^{$1}")}$`;
}

interface LatexColumn {
  tex: string;
  of(iterate: ReportIterate): number | undefined;
}

/** As many tables as the columns need to stay within the page, evenly filled. */
function* latexTables(caption: string, { iterates }: ReportRun, columns: LatexColumn[]): Generator<string> {
  const count = Math.ceil(columns.length / PAGE.columns);
  const width = Math.ceil(columns.length / count);
  for (let t = 0; t < count; t++) {
    const part = columns.slice(t * width, (t + 1) * width);
    yield `\\begin{longtable}{${"r".repeat(part.length + 1)}}\n`;
    yield `\\caption{${caption}${t > 0 ? " (continued)" : ""}} \\\\\n`;
    yield `\\hline ${["step", ...part.map(({ tex }) => tex)].join(" & ")} \\\\ \\hline \\endhead\n`;
    for (const [k, iterate] of iterates.entries()) {
      yield `${[k, ...part.map(({ of }) => of(iterate))].map(math).join(" & ")} \\\\\n`;
    }
    yield "\\hline\n\\end{longtable}\n\n";
  }
}

function* latexOfRun({ variables, pairs, equalities = [], side }: Report, run: ReportRun): Generator<string> {
  const method = methodOfRun(run);
  const summary: LatexColumn[] = [
    ...variables
      .slice(0, MOST_VARIABLES)
      .map((name, j): LatexColumn => ({ tex: latexText(name), of: ({ point }) => point[j] })),
    { tex: "objective", of: ({ objective }) => objective },
    ...progressMeasures(method, run.iterates[0]),
    ...stepMeasures(method),
  ];
  const some = pairs.length > PAGE.pairs ? `, the first ${PAGE.pairs} of ${pairs.length}` : "";
  const firstPhase = run.firstPhase ? `, after a first phase of ${counted(run.firstPhase, "pivot")}` : "";
  yield* latexTables(`${run.method}: ${run.outcome} at step ${run.iterates.length - 1}${firstPhase}`, run, summary);
  for (const { name, letter } of pairGroups(method, side)) {
    const columns = pairs
      .slice(0, PAGE.pairs)
      .map((pair, i): LatexColumn => ({ tex: `$${letter}_{\\mathrm{${pair}}}$`, of: (iterate) => iterate[letter][i] }));
    yield* latexTables(`${run.method}: ${name}${some}`, run, columns);
  }
  if (!run.iterates[0].y) return;
  const columns = equalities
    .slice(0, PAGE.pairs)
    .map((label, i): LatexColumn => ({ tex: `$y_{\\mathrm{${label}}}$`, of: ({ y }) => y![i] }));
  const first = equalities.length > PAGE.pairs ? `, the first ${PAGE.pairs} of ${equalities.length}` : "";
  yield* latexTables(`${run.method}: $y$ for the equalities${first}`, run, columns);
}

/** A paragraph of the entries that are not zero. */
function latexList(head: string, entries: [name: string, value: number][]): string {
  const named = entries.flatMap(([name, value]) => (value === 0 ? [] : `${name}~${math(value)}`));
  const rest = named.length < entries.length ? [named.length > 0 ? "rest~$0$" : "all~$0$"] : [];
  return entries.length > 0 ? `${head}: ${[...named, ...rest].join(", ")}.\n\n` : "";
}

/** A whole document: the answer, and tables of each method's points, slacks and multipliers. */
export function* latexPieces(report: Report): Generator<string> {
  const { optimum, status, answer, variables, notes } = report;
  const verdict = optimum === null ? `The problem is ${status}.` : `Optimum ${math(optimum)}.`;
  yield `${LATEX_PREAMBLE}\\begin{document}\n\\small\n${verdict}\n\n`;
  for (const [k, vector] of answer?.vectors.entries() ?? []) {
    const head = ANSWER_NAMES[answer!.kind].heads[k];
    yield latexList(
      head,
      vector.map((value, j) => [`${latexText(variables[j])}~$=$`, value]),
    );
  }
  const head = notes.includes(PRICES_NOT_UNIQUE) ? "Shadow prices (not unique)" : "Shadow prices";
  yield latexList(
    head,
    Object.entries(report.prices ?? {}).map(([label, price]) => [`constraint~${label}:`, price]),
  );
  for (const run of report.runs) yield* latexOfRun(report, run);
  yield "\\end{document}\n";
}
