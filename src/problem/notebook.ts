import { cleanLineEndings } from "./decode";
import { InputError } from "./inputError";
import { NOTATIONS } from "./notations/list";

const NOTEBOOK = /^\s*\{(?=[^]*"cells"\s*:\s*\[)[^]*"(cell_type|nbformat)"\s*:/;

function cellsOf(json: string): string[] {
  try {
    const { cells } = JSON.parse(json) as { cells: { cell_type: string; source: string | string[] }[] };
    return cells.filter((cell) => cell.cell_type === "code").map(({ source }) => [source].flat().join("").trimEnd());
  } catch {
    throw new InputError("This notebook is damaged, or too long to read. Clear its outputs and save it again.");
  }
}

/** A Jupyter notebook's code cells from top to bottom, as one script. Undefined for any other text. */
export function codeOfNotebook(json: string): string | undefined {
  if (!NOTEBOOK.test(json)) return undefined;
  const code = cleanLineEndings(cellsOf(json).filter(Boolean).join("\n\n"));
  if (NOTATIONS.some((notation) => notation.recognises(code, ""))) return code;
  throw new InputError("This notebook has no call of linprog in its code cells.", undefined, "unsupported");
}
