import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { type Measure, pairGroups, progressMeasures, type Row, stepMeasures } from "../../exports/columns";
import { methodOf, nameOf } from "../../methods/list";
import { inBook, type Letters } from "../../scenario/letters";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { pairLabel } from "../../solution/summary";
import type { Iterate } from "../../solver/recorder";
import { equalitiesOf } from "../../solver/tableau/feasible";
import { currentStep, goToStep } from "../../state/playback";
import { setHover, useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { colourOf } from "../plot/colour";
import { Replaced } from "../givens/Replaced";
import { Jumps } from "../parts/Jumps";
import { MethodChoice, TextbookMethod, useChosenRun } from "../parts/MethodChoice";
import "./tables.css";
import type { Termed } from "../parts/term";

/** A long run is shown a page at a time, and the page follows the current step. */
const PAGE = 100;
const MOST = { variables: 6, pairs: 12, equalities: 12 };

interface Group extends Termed {
  name: string;
  columns: { head: ReactNode; cell(iterate: Iterate): string; ahead?: boolean; term?: Termed["term"] }[];
}

const rowOf = (iterate: Iterate): Row => ({ ...iterate, ...iterate.step, potential: iterate.details?.potential });

function groupsOf({ analysis, scenario }: Solution, { method, iterates }: Run, letters: Letters): Group[] {
  const measured = ({ head, term, of, ahead }: Measure): Group["columns"][number] => ({
    term,
    head: head.replace(/(?<= |ᵗ)s$/, inBook("s", letters)),
    ahead,
    cell: (iterate) => formatNumber(of(rowOf(iterate)) ?? NaN, 5),
  });
  const point = analysis.problem.variables.slice(0, MOST.variables).map((name, j) => ({
    head: <code>{name}</code>,
    cell: ({ point }: Iterate) => formatNumber(point[j], 6),
  }));
  const objective = {
    head: "objective",
    term: "objective" as const,
    cell: ({ objective }: Iterate) => formatNumber(objective, 8),
  };
  const measures = [...progressMeasures(methodOf(method), rowOf(iterates[0])), ...stepMeasures(methodOf(method))];
  const pairs = pairGroups(methodOf(method), scenario.side).map(({ name, term, letter }) => ({
    term,
    name,
    columns: analysis.barrier!.form.pairs.slice(0, MOST.pairs).map((_, pair) => ({
      head: (
        <>
          <i>{inBook(letter, letters)}</i>
          <sub>{pairLabel(analysis, pair)}</sub>
        </>
      ),
      cell: (iterate: Iterate) => formatNumber(iterate[letter][pair], 5),
    })),
  }));
  const ofY = (iterates[0].y ? equalitiesOf(analysis.problem) : []).slice(0, MOST.equalities).map((constraint, i) => ({
    head: (
      <>
        <i>{inBook("y", letters)}</i>
        <sub>{analysis.labels[constraint]}</sub>
      </>
    ),
    cell: ({ y }: Iterate) => formatNumber(y![i], 5),
  }));
  const groups: Group[] = [
    { name: "point", term: "variable", columns: [...point, objective] },
    { name: "progress", term: "iterate", columns: measures.map(measured) },
    ...pairs,
    { name: "equalities", term: "standardForm", columns: ofY },
  ];
  return groups.filter(({ columns }) => columns.length > 0);
}

/** `keptBack` leaves out what tells where the step from this iterate ends. */
function cellsOf(groups: Group[], iterate: Iterate, keptBack = false): ReactNode[] {
  return groups.flatMap(({ name, columns }) =>
    columns.map(({ cell, ahead }, c) => (
      <td key={name + c} className={c === 0 ? "opens-group" : undefined}>
        {keptBack && ahead && iterate.step ? "?" : cell(iterate)}
      </td>
    )),
  );
}

function leftOut({ analysis }: Solution): string {
  const counts = {
    variables: analysis.problem.variables.length,
    pairs: analysis.barrier!.form.n,
    equalities: equalitiesOf(analysis.problem).length,
  };
  const cut = (["variables", "pairs", "equalities"] as const).filter((kind) => counts[kind] > MOST[kind]);
  return cut.length > 0
    ? ` ${cut.map((kind) => `${MOST[kind]} of ${counts[kind]} ${kind}`).join(" and ")}: the CSV has all.`
    : "";
}

/** The column of steps stays in place, so a group is brought to its right edge. */
function scrollToGroup(group: HTMLElement, box: HTMLElement): void {
  box.scrollTo({ left: group.offsetLeft - box.querySelector("th")!.offsetWidth });
}

export function IterateTable({ solution }: { solution: Solution }): ReactNode {
  const { run, methods } = useChosenRun(solution);
  const { method } = run;
  const step = Math.min(useStore(currentStep), run.iterates.length - 1);
  const reveal = useView("reveal");
  const iterates = reveal ? run.iterates.slice(0, step + 1) : run.iterates;
  const lit = useStore(({ hover }) => (hover && "method" in hover && hover.method === method ? hover.step : -1));
  const first = step - (step % PAGE);
  const letters = useView("letters");
  const groups = useMemo(() => groupsOf(solution, run, letters), [solution, run, letters]);
  // Pointing and stepping redraw the table, and need not format its numbers again.
  const cells = useMemo(
    () => run.iterates.slice(first, first + PAGE).map((iterate) => cellsOf(groups, iterate)),
    [run, groups, first],
  );

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = scroller.current!;
    const { offsetTop: top, offsetHeight: height } = box.querySelector<HTMLElement>(".current")!;
    box.scrollTop = Math.min(
      top - box.querySelector("thead")!.offsetHeight,
      Math.max(box.scrollTop, top + height - box.clientHeight),
    );
  }, [step]);

  return (
    <>
      <Replaced />
      <div className="tab-controls">
        <MethodChoice methods={methods} chosen={method} />
        <Jumps
          scroller={scroller}
          places={groups.map(({ name }) => [name, name[0].toUpperCase() + name.slice(1)])}
          scrollTo={scrollToGroup}
        />
        {first > 0 && <button onClick={() => goToStep(first - 1)}>Earlier</button>}
        {first + PAGE < iterates.length && <button onClick={() => goToStep(first + PAGE)}>Later</button>}
      </div>
      <TextbookMethod methods={methods} chosen={method} />
      <div ref={scroller} className="scroller" tabIndex={0} role="group" aria-label="Iterates">
        <table className="numbers iterates" onPointerLeave={() => setHover(null)}>
          <thead data-roving>
            <tr>
              <th data-term="iterate" rowSpan={2} className="step-number">
                {methodOf(method).stepNoun ?? "step"}
              </th>
              {groups.map(({ name, term, columns }) => (
                <th
                  key={name}
                  data-term={term}
                  colSpan={columns.length}
                  scope="colgroup"
                  className="opens-group"
                  data-place={name}
                >
                  {name === "point" ? <b className={`whose ${colourOf(method)}`}>{nameOf(method)}’s point</b> : name}
                </th>
              ))}
            </tr>
            <tr>
              {groups.flatMap(({ name, term: shared, columns }) =>
                columns.map(({ head, term = shared }, c) => (
                  <th key={name + c} data-term={term} className={c === 0 ? "opens-group" : undefined}>
                    {head}
                  </th>
                )),
              )}
            </tr>
          </thead>
          <tbody>
            {cells.slice(0, iterates.length - first).map((row, r) => {
              const k = first + r;
              return (
                <tr
                  key={k}
                  className={k === step ? "current" : k === lit ? "lit" : undefined}
                  onClick={() => goToStep(k)}
                  onPointerEnter={() => setHover({ method, step: k })}
                >
                  <th scope="row" className="step-number">
                    {k}
                  </th>
                  {reveal && k === step ? cellsOf(groups, iterates[k], true) : row}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="fine table-note">
        {iterates.length === run.iterates.length && run.reason}
        {leftOut(solution)}
      </p>
    </>
  );
}
