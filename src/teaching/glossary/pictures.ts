import type { Definitions } from "./term";

export const REGION = {
  region: {
    name: "Feasible region",
    line: "The points that satisfy every constraint. Interior-point methods go through it, where simplex goes round.",
    synonyms: ["feasible set", "polytope", "polyhedron", "polyhedra", "polygon"],
    words: ["feasible region"],
  },
  wall: {
    name: "Wall",
    line: "Where one constraint is tight. It carries that constraint’s number, as its line of the problem does.",
    synonyms: ["constraint", "inequality", "binding", "active", "face", "facet", "half-space", "hyperplane"],
    words: ["wall"],
  },
  corner: {
    name: "Corner",
    line: "A feasible point that the walls through it pin down. Simplex pivots from corner to corner, along edges.",
    words: ["corner", "pivot"],
    synonyms: ["vertex", "vertices", "extreme point", "basic feasible solution", "basis", "BFS"],
  },
  conflict: {
    name: "Infeasible problem",
    line: "No point satisfies every constraint. The constraints that are marked already contradict each other.",
    synonyms: ["conflict", "empty region", "Farkas certificate"],
  },
  variable: {
    name: "Your variables",
    line: "The coordinates of a point, by the names in your problem.",
    synonyms: ["decision variable", "unknown"],
  },
  objective: {
    name: "Objective",
    line: "What is to be made best. Its arrow points the way in which it improves, for min as for max.",
    synonyms: ["objective function", "cost", "profit", "gradient", "maximise", "minimise"],
  },
  optimum: {
    name: "Optimum",
    line: "The star marks a feasible point at which the objective is best.",
    synonyms: ["optima", "optimal solution", "maximum", "minimum"],
  },
  start: {
    name: "Start",
    line: "Iterate 0, which the Newton methods share. It need not be a corner, or on the central path.",
    synonyms: ["starting point", "initial point"],
  },
  aim: {
    name: "Target ring",
    line: "The point of the central path for a method’s current μ. A step aims there, but as it is straight it may miss.",
  },
  bead: {
    name: "Bead",
    line: "The point of the central path for the μ that you choose. Every wall’s slack times its multiplier is μ there.",
    words: ["bead"],
  },
  pathMark: {
    name: "μ along the path",
    line: "The value of μ for this point of the central path. It falls from ∞ to 0 on the way to the optimum.",
  },
  forces: {
    name: "Push",
    line: "A wall pushes inwards, by its multiplier times its coefficients. On the path the multiplier is μ over the slack, so a near wall pushes hard.",
    words: ["push", "pushes"],
    synonyms: ["force", "forces", "repulsion"],
  },
  balance: {
    name: "Balance of forces",
    line: "Head to tail, feasible multipliers’ pushes cancel the objective’s pull. What is left open is their residual.",
    synonyms: ["force polygon", "equilibrium", "stationarity"],
  },
  cutShort: {
    name: "Push that cuts the step short",
    line: "A wall can only push, so its multiplier must stay positive. The step would use up this one first, and stops before it does.",
  },
  ray: {
    name: "Unbounded ray",
    line: "A direction that stays feasible for ever while the objective improves, so there is no optimum.",
  },
  cap: {
    name: "Cap",
    line: "A constraint added where the optimal points go on for ever, so that there is a central path.",
  },
  tube: {
    name: "Tube",
    line: "The points that lie in the central path’s neighbourhood, given suitable multipliers.",
  },
  movedWalls: {
    name: "Moved walls",
    line: "An infeasible iterate’s slacks are its room before these, and not before the true walls. Each step takes them its own share of the way home.",
  },
  fitted: {
    name: "Fitted objective",
    line: "The objective for which the multipliers would be feasible. It swings to yours as their residual closes.",
  },
  surface: {
    name: "Surface",
    line: "A lens: a plane region lies on the floor, and the barrier or the gap is the height above it. Drag to turn it.",
    synonyms: ["graph", "landscape"],
  },
  bowl: {
    name: "The barrier’s bowl",
    line: "The barrier for one μ as a height: the objective’s slope, plus −μ log(slack) for each wall. Lower is better. It tilts as μ falls.",
    words: ["bowl"],
  },
  lowest: {
    name: "Lowest point",
    line: "The bottom of the barrier’s bowl. It stands over the central point for μ, and traces the central path as μ falls.",
    synonyms: ["minimiser", "minimizer"],
  },
  model: {
    name: "Quadratic model",
    line: "The paraboloid with the bowl’s height, slope and curvature at the iterate. Newton’s full step goes to its lowest point.",
    words: ["quadratic model"],
    synonyms: ["Taylor", "second order", "paraboloid"],
  },
  gapHeight: {
    name: "Gap as height",
    line: "Lifts each iterate by its duality gap, on a log scale. On the central path the gap is μ times the number of pairs.",
  },
  levels: {
    name: "Level lines",
    line: "Along each of them the objective has one value.",
    synonyms: ["level set", "level plane", "isoprofit", "isocost"],
  },
  dikinEllipse: {
    name: "Dikin ellipse",
    line: "The points whose slacks differ from the iterate’s by a relative length of at most 1. No slack turns negative in it.",
    synonyms: ["Dikin ellipsoid"],
    words: ["Dikin"],
  },
  directions: {
    name: "Directions",
    line: "Each method’s full Newton step from one and the same iterate.",
  },
  shadows: { name: "Shadows", line: "The runs cast on the floor, to show their depth." },
  unitBall: {
    name: "Unit circle",
    line: "The points at distance 1 from the iterate, as this method measures distance.",
    synonyms: ["unit ball", "unit sphere"],
  },
  locator: { name: "Locator", line: "The whole region in small, with the part that is shown and its magnification." },
  dualRegion: {
    name: "Multipliers’ region",
    line: "The feasible region of the dual problem, with the same runs seen through their multipliers.",
    synonyms: ["dual region"],
  },
  projection: {
    name: "Projection",
    line: "There are too many dimensions to draw, so the runs are shown in two of the variables.",
  },
} satisfies Definitions;

export const CONTOURS = {
  curve: {
    name: "Target curve, xs = μ",
    line: "Where a pair would be at the central point for μ. All the panels’ functions are 0 on it, and differ only off it.",
    synonyms: ["hyperbola"],
    words: ["target curve", "xs = μ"],
  },
  g: {
    name: "g = μ/x − s",
    line: "xs = μ divided by x. Newton’s method on g = 0 is the primal-affine method.",
    words: ["g"],
  },
  f: {
    name: "f = μ − xs",
    line: "xs = μ as it stands. Newton’s method on f = 0 is the primal-dual method.",
    words: ["f"],
  },
  h: {
    name: "h = μ/s − x",
    line: "xs = μ divided by s. Newton’s method on h = 0 is the dual-affine method.",
    words: ["h"],
  },
  φ: {
    name: "φ",
    line: "Any function of x and s that is 0 just where xs = μ. Each gives a Newton method of its own.",
    words: ["φ"],
  },
  line: {
    name: "Newton’s line",
    line: "Where the function would be 0 if it kept the slopes that it has at the iterate. The full step ends on it.",
    synonyms: ["linearisation"],
    words: ["Newton’s line"],
  },
  tangent: {
    name: "Tangent",
    line: "g is linear in s, so its Newton line touches the curve at the iterate’s x. For h, linear in x, it does so at the iterate’s s.",
    words: ["tangent"],
  },
  chord: {
    name: "Chord",
    line: "f is linear in x alone and in s alone, so its Newton line meets the curve twice: at the iterate’s x, and at its s.",
    synonyms: ["secant"],
    words: ["chord"],
  },
  construction: {
    name: "Construction",
    line: "From the iterate, change only x or only s until xs = μ. The dots are where Newton’s line meets the curve.",
  },
  fullStep: {
    name: "Full step",
    line: "All of Newton’s step, of length 1. It ends on Newton’s line, even where that makes x or s negative.",
    words: ["full step", "x + Δx", "s + Δs"],
  },
  taken: {
    name: "Step taken",
    line: "The move that is really made. Where x and s take different lengths, it turns away from the full step.",
  },
  negative: {
    name: "Below 0",
    line: "The panel’s function is negative here, and more so with each contour.",
  },
  positive: {
    name: "Above 0",
    line: "The panel’s function is positive here, and more so with each contour.",
  },
  level: {
    name: "Contour",
    line: "A curve along which the panel’s function has the value written on it.",
    synonyms: ["level curve"],
    words: ["contour"],
  },
  forbidden: {
    name: "Grey side",
    line: "Here x or s is not positive. Steps are cut short so that no iterate gets there.",
    synonyms: ["nonnegativity"],
  },
  ownAxes: {
    name: "Own axes",
    line: "This method’s numbers are too far from the others’ to share a scale.",
  },
} satisfies Definitions;
