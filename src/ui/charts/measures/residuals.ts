import type { Solution } from "../../../solution/solve";
import type { Measure } from "../measure";

/** The residuals of a problem that was typed in standard form have their textbook names. */
function standardFormKey({ analysis, scenario }: Solution): string[] | null {
  const { equalities } = analysis.barrier!;
  if (!equalities || scenario.side === "dual") return null;
  const { signs, pairs, sense } = equalities;
  if (signs.includes(undefined) || signs.length !== pairs.length) return null;
  return ["‖b − Ax‖", `‖c − Aᵗy ${sense > 0 ? "+" : "−"} s‖`];
}

export const residuals: Measure = {
  term: "residual",
  name: "Residuals",
  covers: ({ iterates }) => iterates[0].residuals !== undefined,
  plot({ solution, runs }) {
    const roles = ["slacks", "multipliers"];
    if (solution.scenario.side === "dual") roles.reverse();
    const [ofPrimal, ofDual] = standardFormKey(solution) ?? roles.map((role) => `of the ${role}`);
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
        { sample: "solid", text: `primal, ${ofPrimal}` },
        { sample: "dashed", text: `dual, ${ofDual}` },
      ],
    };
  },
};
