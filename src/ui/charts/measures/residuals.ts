import type { Measure } from "../measure";

export const residuals: Measure = {
  term: "residual",
  name: "Residuals",
  covers: ({ iterates }) => iterates[0].residuals !== undefined,
  plot({ solution, runs }) {
    const roles = ["slacks", "multipliers"];
    if (solution.scenario.side === "dual") roles.reverse();
    return {
      title: "residual",
      log: true,
      series: runs.flatMap((run) =>
        (["primal", "dual"] as const).map((side, j) => ({
          run,
          name: `${side} residual`,
          values: run.iterates.map((iterate) => iterate.residuals![side]),
          second: j === 1,
        })),
      ),
      key: [
        { sample: "solid", text: `primal, of the ${roles[0]}` },
        { sample: "dashed", text: `dual, of the ${roles[1]}` },
      ],
    };
  },
};
