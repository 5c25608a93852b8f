import { csvLines } from "../../exports/csv";
import { latexPieces } from "../../exports/latex";
import { jsonPieces, type Report, reportOf, tablesReportOf } from "../../exports/report";
import { InputError } from "../../problem/inputError";
import { getState } from "../../state/store";

/** About 200 MB of text, which a tab has to hold whole. The command writes as it goes, and has no limit. */
const MOST_NUMBERS = 10_000_000;
/** The page gets a turn this often while a file is written. */
const SLICE_MS = 30;

function currentReport(make: typeof reportOf): Report {
  const { solution, view, openingNotes } = getState();
  return make(solution!, view, openingNotes);
}

/** The report, unless a file with so many numbers for each pair of each iterate would pass the limit. */
function limitedReport(perPair: number): Report {
  const report = currentReport(reportOf);
  const iterates = report.runs.reduce((sum, run) => sum + run.iterates.length, 0);
  const numbers = iterates * (report.variables.length + perPair * report.pairs.length);
  if (numbers <= MOST_NUMBERS) return report;
  const [count, most] = [numbers, MOST_NUMBERS].map((each) => each.toLocaleString("en"));
  throw new InputError(
    `It would hold ${count} numbers, and the page’s limit is ${most}. Lower “Most steps”, or use newton-paths solve, which has no limit.`,
  );
}

async function fileOf(pieces: Iterable<string>, type: string, opening = ""): Promise<Blob> {
  const parts: Blob[] = [];
  let [text, began] = [opening, performance.now()];
  for (const piece of pieces) {
    text += piece;
    if (performance.now() - began < SLICE_MS) continue;
    parts.push(new Blob([text]));
    await new Promise((resolve) => setTimeout(resolve));
    [text, began] = ["", performance.now()];
  }
  return new Blob([...parts, text], { type });
}

// The byte-order mark makes Excel read names as UTF-8.
export const csvFile = (): Promise<Blob> => fileOf(csvLines(limitedReport(2)), "text/csv", "\uFEFF");
export const latexFile = (): Promise<Blob> => fileOf(latexPieces(currentReport(tablesReportOf)), "application/x-tex");
export const jsonFile = (): Promise<Blob> => fileOf(jsonPieces(limitedReport(4)), "application/json");
