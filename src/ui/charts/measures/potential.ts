import { formatNumber } from "../../../words/format";
import type { KeyEntry, Measure } from "../measure";

export const potential: Measure = {
  term: "potential",
  name: "Potential",
  covers: ({ iterates }) => iterates[0].details?.potential !== undefined,
  plot({ solution, runs, upTo }) {
    const series = runs.map((run) => ({
      run,
      name: "potential",
      values: run.iterates.map(({ details }) => details?.potential ?? NaN),
    }));
    const falls = series.flatMap(({ values }) => values.map((value, k) => (k <= upTo ? values[k - 1] - value : NaN)));
    const least = Math.min(...falls.filter(Number.isFinite));
    const key: KeyEntry[] = [{ text: "Karmarkar’s Σ log(objective’s error / slack)" }];
    const { diagnosis } = solution.analysis;
    if (diagnosis.status === "optimal" && !(diagnosis.bounded && diagnosis.far.length === 0)) {
      key[0].text += ", with one more slack of 1";
    }
    if (least > 0 && least < Infinity) key.push({ text: `its least fall in a step: ${formatNumber(least)}` });
    return { title: "potential", log: false, series, key };
  },
};
