import { isNewton, nameOf } from "../../methods/list";
import { present, type Worked } from "../working/commonStages";
import { normalMatrix } from "../working/normalEquations";
import { ofPaired } from "../working/textbookForm";
import { textbookIterate, textbookStep } from "../working/textbookValues";
import {
  type Arithmetic,
  byColumns,
  byRows,
  moved,
  type Numbers,
  ofFree,
  overColumns,
  ratioSlips,
  ratiosOf,
  type Rules,
  signSlips,
  type Slip,
  solveNormal,
} from "./arithmetic";

/** Only the first step leaves a point that the Newton methods share. */
function newtonDirections({ solution, index, form }: Worked): Slip[] {
  return solution.runs
    .filter(({ method, iterates }) => index === 0 && isNewton(method) && iterates[0].step)
    .map(({ method, iterates: [first] }) => ({
      kind: "method",
      says: `Another method’s direction: this is what ${nameOf(method).toLowerCase()} gives. Affine scaling aims at no μ.`,
      rules: { dx: () => textbookStep(solution, form, first, textbookIterate(solution, form, first)).x },
    }));
}

/** A step of affine scaling in the order of its working, which also tells what its length is measured by. */
export function affineArithmetic(worked: Worked, exact: Numbers): Arithmetic {
  const { solution, form } = worked;
  const { c, sign } = form;
  const { tau } = solution.scenario;
  const halves = ({ x, dx }: Numbers): [number[], number[]] => [ofPaired(form, x), ofPaired(form, dx)];
  const toWall = (lines: Numbers): number => Math.min(...ratiosOf(...halves(lines)));
  const toEllipsoid = (lines: Numbers): number => 1 / lines["scaled-norm"][0];
  const walled = "longest-x" in exact;
  const reach = walled ? toWall : "scaled-norm" in exact ? toEllipsoid : null;
  const solved = (lines: Numbers): [number[], number[]] =>
    solveNormal(form, lines["normal-matrix"], [...lines["normal-right"], ...ofFree(form, c)]);
  const rules: Rules = {
    x: () => exact.x,
    scaling: ({ x }) => ofPaired(form, x).map((value) => value ** 2),
    "normal-matrix": ({ scaling }) => normalMatrix(form, overColumns(form, scaling)).flat(),
    "normal-right": ({ scaling }) =>
      byRows(
        form,
        overColumns(form, scaling).map((weight, j) => weight * c[j]),
      ),
    y: (lines) => solved(lines)[0],
    s: ({ y }) => ofPaired(form, moved(c, [-1], byColumns(form, y))).map((value) => sign * value),
    dx: (lines) =>
      overColumns(
        form,
        lines.s.map((cost, j) => 0 - lines.scaling[j] * cost),
        lines.s.length < lines.x.length ? solved(lines)[1] : [],
      ),
    "scaled-norm": ({ x, s }) => [Math.hypot(...ofPaired(form, x).map((value, j) => value * s[j]))],
    "length-x": (lines) => (reach ? [(exact["length-x"][0] / reach(exact)) * reach(lines)] : exact["length-x"]),
    "next-x": (lines) => moved(lines.x, lines["length-x"], lines.dx),
  };
  const end = walled ? "the first wall" : "the edge of the Dikin ellipsoid";
  const slips = present<Slip>([
    {
      kind: "scaling",
      says: "The scaling is X², and this is what comes out with X.",
      rules: { scaling: ({ x }) => ofPaired(form, x) },
    },
    {
      kind: "method",
      says: "Another method’s direction: this is the projected gradient, with no scaling by X².",
      rules: { scaling: ({ x }) => ofPaired(form, x).map(() => 1) },
    },
    {
      kind: "scaling",
      says: "This is the direction in the scaled variables, −Xs. Multiply by X once more to come back to x.",
      rules: { dx: ({ x, s }) => overColumns(form, s).map((cost, j) => 0 - x[j] * cost) },
    },
    ...newtonDirections(worked),
    ...signSlips(rules, { "normal-right": "r", y: "y", s: "s", dx: "Δx" }),
    reach !== null && {
      kind: "tau",
      says: `τ is left out: this length goes all the way to ${end}. Go only τ of the way.`,
      rules: { "length-x": (lines) => [reach(lines)] },
    },
    ...(walled ? ratioSlips("length-x", exact.s.length, halves, (ratio) => tau * ratio) : []),
    reach !== null && {
      kind: "method",
      says: `Another method’s length: here it is measured to ${end}.`,
      rules: { "length-x": (lines) => [tau * (walled ? toEllipsoid : toWall)(lines)] },
    },
  ]);
  return { rules, slips };
}
