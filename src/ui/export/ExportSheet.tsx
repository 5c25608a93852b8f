import { type ReactNode, useState } from "react";
import { create } from "zustand";
import { printLpFile } from "../../problem/lp/print";
import { getState, isCurrent, useStore, useView } from "../../state/store";
import { Check, Segmented } from "../parts/Choice";
import { Exporting, type ExportRequest } from "./Exporting";
import { RUN_FORMATS, STILL_FORMATS } from "./figureFiles";
import { figuresOnPage, lastStepIn } from "./figures";
import { csvFile, jsonFile, latexFile } from "./iterateFiles";
import { save } from "./save";
import { SolutionSheet } from "./SolutionSheet";
import { MOST_STEPS } from "./timeline";
import "./export.css";

/** They outlast the sheet, since a lecturer exports one figure after another. */
const useChoices = create(() => ({ wholeRun: false, bare: false, plainNames: false }));

const problemFile = (): Blob => new Blob([printLpFile(getState().solution!.analysis.problem)], { type: "text/plain" });

const FILES: [label: string, name: string, make: () => Blob | Promise<Blob>][] = [
  ["Iterates as CSV", "iterates.csv", csvFile],
  ["Iterates as a LaTeX table", "iterates.tex", latexFile],
  ["Report as JSON, which Open reads back", "report.json", jsonFile],
  ["Problem as an LP file", "problem.lp", problemFile],
];

function aboutRuns(longest: number): string {
  if (longest === 0) return "No figure here has a step to show.";
  if (longest <= MOST_STEPS) return "A GIF plays the run. SVGs and PNGs come in a zip, one for each step.";
  return `A run of ${longest.toLocaleString("en")} steps is too long: the most is ${MOST_STEPS}. Hide its method, or lower “Most steps” under More settings.`;
}

function Figures({ onRequest }: { onRequest(request: ExportRequest): void }): ReactNode {
  const { wholeRun, bare, plainNames } = useChoices();
  const figures = figuresOnPage().map((figure) => ({ figure, last: lastStepIn(figure) }));
  if (figures.length === 0) return null;
  return (
    <>
      <Segmented
        label="What to export"
        value={wholeRun}
        options={[
          [false, "One picture"],
          [true, "Whole run"],
        ]}
        onChange={(chosen) => useChoices.setState({ wholeRun: chosen })}
      />
      {figures
        .filter(({ last }) => !wholeRun || last > 0)
        .map(({ figure, last }) => (
          <div key={figure.name} className="row export-figure">
            <span>{figure.name}</span>
            {(wholeRun ? RUN_FORMATS : STILL_FORMATS).map((format) => (
              <button
                key={format.name}
                className="offer"
                aria-label={`${figure.name} as ${format.name}`}
                disabled={wholeRun && last > MOST_STEPS}
                onClick={() => onRequest({ figure, format, bare, plainNames })}
              >
                {format.label}
              </button>
            ))}
          </div>
        ))}
      {wholeRun && <p className="fine export-note">{aboutRuns(Math.max(...figures.map(({ last }) => last)))}</p>}
      <Check checked={bare} onChange={(checked) => useChoices.setState({ bare: checked })}>
        Leave out the selection and cursor
      </Check>
      <Check checked={plainNames} onChange={(checked) => useChoices.setState({ plainNames: checked })}>
        Plain names: “x”, not “your x”
      </Check>
      <hr />
    </>
  );
}

export function ExportSheet({ close }: { close(): void }): ReactNode {
  const [current, check] = [useStore(isCurrent), useView("check")];
  const [request, setRequest] = useState<ExportRequest | null>(null);
  if (request) return <Exporting request={request} onEnd={close} />;
  if (!current) return <p className="fine">There is nothing to export until the problem is read and solved.</p>;
  return (
    <>
      <Figures onRequest={setRequest} />
      {FILES.filter(([, , make]) => !check || make === problemFile).map(([label, name, make]) => (
        <button key={name} className="item" onClick={() => (close(), void save(name, make))}>
          {label}
        </button>
      ))}
      {check ? (
        <p className="fine export-note">The iterates and the solution sheet are kept back while you check your work.</p>
      ) : (
        <SolutionSheet close={close} />
      )}
      <hr />
      <button className="item" onClick={() => (close(), setTimeout(print))}>
        Print the page
      </button>
    </>
  );
}
