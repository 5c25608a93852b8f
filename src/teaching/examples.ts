import { printProblem } from "../problem/printProblem";
import { kleeMinty } from "../solution/experiments/families/kleeMinty";
import { readLink, writeLink } from "../scenario/link/link";
import type { Subject } from "./exampleCaptions";
import { shapeText } from "./shapes";

export interface Example {
  title: string;
  /** What to look for. The tests hold each example to it. */
  notice: string;
  about: Subject;
  link: string;
}

const link = (lines: string[], settings = ""): string => `#lp=${lines.join(";")}${settings}&v=1`;

/** Tangents to a circle round (6, 6), with coefficients to three decimals. */
function manySided(sides: number): string[] {
  return Array.from({ length: sides }, (_, k) => {
    const [a, b] = [Math.cos, Math.sin].map((part) => Number(part((2 * Math.PI * (k + 0.5)) / sides).toFixed(3)));
    return `${a}u ${b < 0 ? "-" : "+"} ${Math.abs(b)}v <= ${Number((5 + 6 * (a + b)).toFixed(3))}`;
  });
}

export const HEXAGON = ["max 2u + 3v", "-u + 2v <= 8", "u + 3v <= 22", "2u + v <= 19", "u - v <= 5", "u, v >= 0"];

export const EXAMPLES: Example[] = [
  {
    title: "Three paths",
    notice: "One start and one optimum, by three different routes.",
    about: "runs",
    link: link(HEXAGON, "&start=4,0.5&mu0=10"),
  },
  {
    title: "Thin sliver",
    notice: "The hexagon of “Three paths”, squashed. The methods rescale space, so each takes just as many steps.",
    about: "runs",
    // The hexagon's v is 5(v − u) here, and the start is the image of its start.
    link: link(
      ["max -13u + 15v", "-11u + 10v <= 8", "-14u + 15v <= 22", "-3u + 5v <= 19", "6u - 5v <= 5", "u >= 0", "v >= u"],
      "&start=4,4.1&mu0=10",
    ),
  },
  {
    title: "Optimal edge",
    notice: "A whole edge is optimal, and the methods end well inside it, not at a corner.",
    about: "runs",
    link: link(["max u + v", "u + v <= 9", "u <= 7", "v <= 7", "u, v >= 0"], "&start=4,0.5&mu0=5"),
  },
  {
    title: "Degenerate vertex",
    notice:
      "Constraints 1, 2 and 3 meet at the optimum. Their slacks fall to 0, and all three multipliers stay positive.",
    about: "runs",
    link: link(
      ["max u + v", "u + 2v <= 12", "2u + v <= 12", "3u + 2v <= 20", "u, v >= 0"],
      "&start=4,0.5&mu0=4&pair=all&step=7",
    ),
  },
  {
    title: "Open region",
    notice: "The region goes on for ever, yet the cost has a least value.",
    about: "problem",
    link: link(["min 3u + 2v", "2u + v >= 8", "u + 2v >= 7", "u + 6v >= 11", "u, v >= 0"], "&start=9,1.5&mu0=8"),
  },
  {
    title: "Bent by redundancy",
    notice: "Repeating a constraint leaves the region alone, but pushes the central path away from it.",
    about: "problem",
    link: link(
      ["max u + v", "u <= 6", "v <= 6", "u, v >= 0", "u <= 7, 12 times"],
      "&start=3,0.5&mu0=5&frame=-0.6,7.6,-0.6,6.6&lens=follow",
    ),
  },
  {
    title: "Standard form",
    notice: "Four variables and two equations leave a plane. Its walls are the four signs.",
    about: "problem",
    link: link(
      ["min -3x1 - 2x2", "2x1 + x2 + x3 = 10", "x1 + 2x2 + x4 = 11", "x1, x2, x3, x4 >= 0"],
      "&start=0.5,3,6,4.5&mu0=4",
    ),
  },
  {
    title: "A hundred sides",
    notice: "Simplex goes round the rim, a pivot for each corner. The others cut across in far fewer steps.",
    about: "runs",
    link: link(["max 2u + 3v", ...manySided(100)], "&start=8,2&mu0=1&compare=simplex"),
  },
  {
    title: "Infeasible",
    notice: "Three constraints cannot hold together. Drag one until they can.",
    about: "problem",
    link: link(["max 2u + v", "u + 2v <= 8", "2u + v <= 8", "u + v >= 7", "u, v >= 0"]),
  },
  {
    title: "Unbounded",
    notice: "Along the ray the objective grows for ever. Turn the arrow until it stops.",
    about: "problem",
    link: link(["max 2u + v", "-u + v <= 3", "u - 3v <= 4", "u, v >= 0"]),
  },
  {
    title: "Klee–Minty cube",
    notice: "Simplex visits all 8 corners. In 3-D it still wins, but each further dimension doubles the corners.",
    about: "runs",
    link: link(
      ["max 100x1 + 10x2 + x3", "x1 <= 1", "20x1 + x2 <= 100", "200x1 + 20x2 + x3 <= 10000", "x1, x2, x3 >= 0"],
      "&compare=simplex",
    ),
  },
  {
    title: "Klee–Minty in 7-D",
    notice: "Simplex needs 127 pivots to visit all 128 corners. The others take fewer than 25 steps.",
    about: "runs",
    link: link(printProblem(kleeMinty.problem(7)).split("\n"), "&compare=simplex&project=x6,x7"),
  },
  {
    title: "Pyramid",
    notice: "Four faces meet at the optimal apex, one more than a corner needs.",
    about: "problem",
    link: link(shapeText("pyramid").split("\n"), "&start=2,-2.5,0.5&mu0=8"),
  },
  {
    title: "Dodecahedron",
    notice: "Twelve faces and twenty corners, and the paths touch none before the end.",
    about: "runs",
    link: link(shapeText("dodecahedron").split("\n"), "&start=1,-3,-2&mu0=6"),
  },
  {
    title: "Production plan",
    notice:
      "The multipliers end as prices: 10 for wood (pair 1), 5 for labour (2) and 0 for paint (3), which is left over.",
    about: "runs",
    link: link(
      [
        "max 35A + 70B + 23C",
        "wood: 2A + 5B + C <= 60",
        "labour: 3A + 4B + 3C <= 69",
        "paint: A + B + 2C <= 36",
        "A, B, C >= 0",
      ],
      "&start=2,2,9&camera=340,20&pair=all&step=7",
    ),
  },
];

/** The example's link, with its title and its sentence as the link's own. */
export function linkOf({ link, title, notice }: Example): string {
  const { scenario, view } = readLink(link);
  return writeLink(scenario, { ...view, title, note: notice });
}
