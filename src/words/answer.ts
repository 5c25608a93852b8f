import { formatExact, formatPoint } from "./format";

/** Beyond this many variables a point is too long for a sentence. */
export const SPELLED_OUT = 6;

/** What each kind of answer is called, and then each of its vectors. */
export const ANSWER_NAMES = {
  point: { title: "Point", heads: ["Point"] },
  edge: { title: "Ends", heads: ["One end", "Other end"] },
  ray: { title: "Edge", heads: ["End", "Direction"] },
  line: { title: "Line", heads: ["Point", "Direction"] },
  face: { title: "One optimal point", heads: ["One optimal point"] },
  unbounded: { title: "Ray", heads: ["Feasible point", "Direction"] },
};

/** x, y, z or u, v, w or x1, x2, …: names whose order nobody has to be told. */
function areCoordinates(variables: string[]): boolean {
  const numbered = variables.every((name, j) => name === `${variables[0][0]}${j + 1}`);
  return numbered || ["x,y", "x,y,z", "u,v", "u,v,w"].includes(String(variables));
}

/** "(C, T) = (40, 30)". Only the usual coordinates go without their names. */
export function placeOf(variables: string[], point: ArrayLike<number>, alwaysNamed = false): string {
  if (variables.length === 1) return `${variables[0]} = ${formatExact(point[0])}`;
  return `${alwaysNamed || !areCoordinates(variables) ? `(${variables.join(", ")}) = ` : ""}${formatPoint(point)}`;
}

/** "x2 = 3, x7 = 1/3, rest 0": the values that are not zero, at most `most` of them. */
export function valuesByName(variables: string[], values: ArrayLike<number>, most = Infinity): string {
  const named = variables.flatMap((name, j) => (values[j] === 0 ? [] : `${name} = ${formatExact(values[j])}`));
  if (named.length > most) return [...named.slice(0, most), "…"].join(", ");
  const rest = named.length === 0 ? "all 0" : "rest 0";
  return (named.length < variables.length ? [...named, rest] : named).join(", ");
}
