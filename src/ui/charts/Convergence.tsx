import { type ReactNode, useMemo } from "react";
import { nameOf } from "../../methods/list";
import { CHARTS } from "../../scenario/view";
import type { Run } from "../../solution/runs";
import type { Solution } from "../../solution/solve";
import { ofChosen, outcomeInBrief, stepsOf } from "../../solution/summary";
import { useMotion } from "../../state/motion";
import { useShownRuns } from "../../state/shown";
import { setView, useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { MethodChoice } from "../parts/MethodChoice";
import { AllHidden } from "../parts/AllHidden";
import { Select } from "../parts/Choice";
import { Figure } from "../parts/Figure";
import { MethodLegend } from "../parts/Legend";
import { TracesKey } from "../parts/TracesKey";
import { Plot } from "../plot/Plot";
import { Chart } from "./Chart";
import { ChartKey } from "./ChartKey";
import { MEASURES } from "./list";
import type { Measure, Plotted } from "./measure";

function summarise({ title, series, key, ofSteps }: Plotted, upTo: number): string {
  const lines = series
    .filter(({ constraint }) => constraint === undefined)
    .flatMap(({ run, name, values }) => {
      const last = values.findLastIndex((value, k) => k <= upTo - Number(!!ofSteps) && Number.isFinite(value));
      const outcome = stepsOf(run) <= upTo ? ` (${outcomeInBrief(run)})` : "";
      return last < 0 ? [] : `${nameOf(run.method)}${outcome}: ${name} ${formatNumber(values[last])} at step ${last}.`;
    });
  return [`Against the step: ${title}.`, ...key.map(({ text }) => `${text}.`), ...lines].join(" ");
}

export function Convergence({ solution }: { solution: Solution }): ReactNode {
  const [asked, method, layers, hideAhead] = [
    useView("chart"),
    useView("method"),
    useView("layers"),
    useView("reveal"),
  ];
  const shown = useShownRuns(solution);
  const upTo = useMotion(({ position }) => (hideAhead ? Math.floor(position) : Infinity));
  const traced = useStore((state) => state.tracedRuns);

  const { charts, chart, runs, plots } = useMemo(() => {
    const hidden = solution.runs.filter((run) => !shown.includes(run)).map((run) => run.method);
    const covered = (measure: Measure, of: Solution): Run[] =>
      of.runs.filter((run) => !hidden.includes(run.method) && measure.covers(run, of));
    const charts = CHARTS.filter(
      (id) =>
        covered(MEASURES[id], solution).length > 0 &&
        (id === asked || (MEASURES[id].offered?.(solution, layers) ?? true)),
    );
    const chart = charts.includes(asked) ? asked : charts[0];
    if (!chart) return { charts, chart, runs: [], plots: [] };
    const measure = MEASURES[chart];
    const pinned = measure.single
      ? []
      : traced.filter(({ trace }) => trace.kind !== "objective").map((each) => each.solution);
    const plots = [solution, ...pinned].flatMap((each) => {
      const runs = covered(measure, each);
      return runs.length > 0 ? { term: measure.term, ...measure.plot({ solution: each, runs, method, upTo }) } : [];
    });
    return { charts, chart, runs: covered(measure, solution), plots };
  }, [solution, shown, asked, method, layers, traced, upTo]);
  if (!chart) return <AllHidden what="a chart" />;

  const { single, term } = MEASURES[chart];
  const [methods, chosen] = [runs.map((run) => run.method), ofChosen(runs, method).method];
  return (
    <Figure name="Convergence" summary={summarise(plots[0], upTo)} className="convergence">
      <div className="tab-controls">
        <Select
          label="Chart"
          term={term}
          value={chart}
          options={charts.map((id) => [id, MEASURES[id].name, MEASURES[id].term] as const)}
          onChange={(id) => setView({ chart: id })}
        />
        {single && <MethodChoice {...{ methods, chosen }} />}
      </div>
      <Plot>{(size) => <Chart {...{ plots, size, hideAhead }} />}</Plot>
      <ChartKey term={term} entries={plots[0].key} />
      <MethodLegend methods={single ? [chosen] : methods}>{!single && <TracesKey ofRuns />}</MethodLegend>
    </Figure>
  );
}
