import loadHighs from "highs";
import { printProblem } from "../../src/problem/printProblem";
import { readLink } from "../../src/scenario/link/link";
import { DEFAULT_SCENARIO } from "../../src/scenario/scenario";
import { solve } from "../../src/solution/solve";
import { withExercise } from "../../src/teaching/exercises/spellOut";

const highs = await loadHighs();

export const totalStepsOf = (run) => run.firstPhase + run.iterates.length - 1;

export const solveText = (lp, settings = {}) =>
  solve({ ...DEFAULT_SCENARIO, lp: lp.replaceAll(";", "\n"), ...settings });
export const solveProgram = (program, settings = {}) => solveText(printProblem(program), settings);
export const solveLink = (link) => solve(withExercise(readLink(link)).scenario);
export const runOf = (solution, method) => solution.runs.find((run) => run.method === method);

export function program(sense, objective, rows) {
  return {
    variables: objective.map((_, j) => `x${j + 1}`),
    objective: { sense, coefficients: objective, constant: 0 },
    constraints: rows.map(([coefficients, relation, rhs]) => ({ coefficients, relation, rhs })),
  };
}

/** HiGHS's verdict, from a file that the project's own printer has no part in. */
export function askHighs({ variables, objective, constraints }) {
  const sum = (values) => values.map((value, j) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} v${j}`).join(" ");
  const ask = (costs) =>
    highs.solve(
      [
        `${objective.sense}\n obj: ${sum(costs)}\nst`,
        ...constraints.map((row, i) => ` r${i}: ${sum(row.coefficients)} ${row.relation} ${row.rhs}`),
        "bounds",
        ...variables.map((_, j) => ` v${j} free`),
        "end\n",
      ].join("\n"),
      { presolve: "off", primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 },
    );
  const answer = ask(objective.coefficients);
  if (answer.Status === "Optimal") return { status: "optimal", optimum: answer.ObjectiveValue + objective.constant };
  // HiGHS may leave open which of the two it is. With no objective the question is only feasibility.
  return { status: ask(variables.map(() => 0)).Status === "Optimal" ? "unbounded" : "infeasible" };
}

/** Tangents to a circle around (5, 5), with no gap of half a turn, so that the region is bounded. */
export function randomPolygon(random, sides = random.whole(3, 12)) {
  const turn = random.real(0, 2 * Math.PI);
  const rows = random.list(sides, (i) => {
    const angle = turn + (2 * Math.PI * (i + random.real(-0.2, 0.2))) / sides;
    const normal = [Math.cos(angle), Math.sin(angle)];
    return [normal, "<=", 5 * normal[0] + 5 * normal[1] + random.real(1, 4)];
  });
  const angle = random.real(0, 2 * Math.PI);
  return program("max", [Math.cos(angle), Math.sin(angle)], rows);
}

/** Small whole numbers with many zeros, repeated and opposite rows: rich in every way to break the assumptions. */
export function randomAwkwardProgram(random) {
  const size = random.whole(1, 5);
  const vector = () => random.list(size, () => (random.chance(0.3) ? 0 : random.whole(-4, 4)));
  const inside = random.list(size, () => random.whole(0, 3));
  const rows = [];
  for (let count = random.whole(1, 6); count > 0; count--) {
    const earlier = rows.length > 0 && random.chance(0.25) ? random.pick(rows) : null;
    const coefficients = earlier ? earlier[0] : vector();
    const relation = random.pick(["<=", "<=", "<=", ">=", ">=", "="]);
    const through = coefficients.reduce((sum, value, j) => sum + value * inside[j], 0);
    const room = relation === "=" ? 0 : (relation === "<=" ? 1 : -1) * random.pick([0, 0, 1, 3]);
    rows.push([coefficients, relation, random.chance(0.2) ? random.whole(-6, 6) : through + room]);
  }
  for (let j = 0; j < size; j++) if (random.chance(0.7)) rows.push([inside.map((_, k) => Number(j === k)), ">=", 0]);
  return program(random.pick(["max", "min"]), random.chance(0.2) ? random.pick(rows)[0] : vector(), rows);
}

/** The same problem with every row and every variable in other units. */
export function rescaled({ variables, objective, constraints }, rowFactors, columnFactors) {
  const scaled = (values, factor) => values.map((value, j) => value * factor * columnFactors[j]);
  return {
    variables,
    objective: { ...objective, coefficients: scaled(objective.coefficients, 1) },
    constraints: constraints.map(({ coefficients, relation, rhs }, i) => ({
      coefficients: scaled(coefficients, rowFactors[i]),
      relation,
      rhs: rhs * rowFactors[i],
    })),
  };
}

/** The largest difference of two vectors, relative to the largest entry of the second. */
export function relativeError(actual, wanted) {
  const [got, want] = [actual, wanted].map((values) => (typeof values === "number" ? [values] : [...values]));
  if (got.length !== want.length) return Infinity;
  const difference = Math.max(0, ...want.map((value, i) => Math.abs(got[i] - value)));
  return difference && difference / Math.max(...want.map(Math.abs));
}
