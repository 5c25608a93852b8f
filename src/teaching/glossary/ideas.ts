import type { Definitions } from "./term";

/** In the order in which one builds on another. */
export const IDEAS = {
  slack: ({ side }) => ({
    name: `Slack, ${side === "primal" ? "x" : "s"}`,
    line: "The room left in an inequality: 0 on its wall, and positive on the allowed side.",
    words: ["slack", side === "primal" ? "x" : "s"],
    synonyms: ["slack variable", "surplus"],
  }),
  multiplier: ({ side }) => ({
    name: `Multiplier, ${side === "primal" ? "s" : "x"}`,
    line: "An inequality’s dual variable, signed so as to be positive. At an optimum it is the size of the shadow price.",
    words: ["multiplier", side === "primal" ? "s" : "x"],
    synonyms: ["Lagrange multiplier", "Lagrangian", "dual variable", "dual slack", "λ", "z"],
  }),
  pair: {
    name: "Pair",
    line: "One inequality’s slack and multiplier, as a point (x, s). The contour panels show the chosen pair, or all.",
    words: ["pair"],
  },
  tight: {
    name: "Tight pair",
    line: "Its constraint has no slack at any optimal point. Along the central path its slack goes to 0, and its multiplier does not.",
    synonyms: ["active", "binding", "optimal partition", "strict complementarity"],
  },
  loose: {
    name: "Loose pair",
    line: "Its constraint has slack at some optimal point. Along the central path its multiplier goes to 0, and its slack does not.",
    synonyms: ["inactive"],
  },
  price: {
    name: "Shadow price",
    line: "The rate at which the optimum changes as a constraint’s right side grows, with its variables on the left. It is 0 where there is slack.",
    synonyms: ["dual price", "dual value", "marginal value", "sensitivity", "right-hand side", "RHS"],
    words: ["shadow price", "price"],
  },
  product: {
    name: "Product, xs",
    line: "A slack times its multiplier. At an optimum every one is 0, which is complementary slackness.",
    synonyms: ["complementarity"],
    words: ["xs", "xᵢsᵢ", "product", "complementary slackness"],
  },
  dual: {
    name: "Primal and dual",
    line: "Each linear program has a dual, whose variables are its prices. If either has an optimum, both do, with one value.",
    words: ["dual problem", "primal problem"],
    synonyms: ["duality", "strong duality", "weak duality"],
  },
  optimality: {
    name: "Optimality conditions, KKT",
    line: "A point is optimal just if it is feasible, has feasible multipliers, and every product xs is 0. The path has xs = μ instead.",
    words: ["KKT", "optimality condition"],
    synonyms: ["Karush–Kuhn–Tucker conditions", "first-order conditions", "perturbed KKT system"],
  },
  reducedCost: {
    name: "Reduced cost",
    line: "The multiplier of a variable’s own bound, such as u ≥ 0: what the objective loses for each unit that it is forced off that bound.",
    words: ["reduced cost"],
  },
  degenerate: {
    name: "Degenerate",
    line: "A corner where more walls meet than there are dimensions. Simplex may pivot there without moving, and prices may not be unique.",
    words: ["degenerate", "degeneracy"],
    synonyms: ["cycling"],
  },
  interior: {
    name: "Interior point",
    line: "A feasible point with every slack positive. Interior-point methods keep their slacks positive at every step.",
    words: ["interior point", "strictly inside"],
    synonyms: ["strictly feasible", "IPM", "interior-point method"],
  },
  gap: {
    name: "Duality gap, xᵗs",
    line: "The sum of all the products xs. When both sides are feasible it is the difference of their objectives, 0 at an optimum.",
    words: ["duality gap", "gap", "xᵗs"],
  },
  mean: {
    name: "Mean xs, m",
    line: "The average of the products xs: their sum over n, the number of pairs.",
    synonyms: ["duality measure", "average"],
    words: ["mean xs", "mean", "m", "n"],
  },
  mu: {
    name: "Target, μ",
    line: "A step aims to make every product xs equal μ. Aiming at 0 at once runs into walls, so μ is lowered bit by bit.",
    synonyms: ["barrier parameter", "path parameter"],
    words: ["μ", "target μ", "target"],
  },
  path: {
    name: "Central path",
    line: "The feasible points at which all products xs are equal, to some μ. As μ falls to 0 it leads to an optimum, and near it steps can be long.",
    synonyms: ["trajectory", "path following"],
    words: ["central path", "central point", "the path"],
  },
  barrier: {
    name: "Barrier",
    line: "The objective, with a penalty of −μ log(slack) for nearing each wall. Its best point is the central point for μ.",
    synonyms: ["log barrier", "logarithmic barrier function"],
    words: ["barrier"],
  },
  centre: {
    name: "Analytic centre",
    line: "The point of a region, or of a face, with the largest product of its slacks. A bounded region’s central path begins there.",
    words: ["analytic centre"],
  },
  iterate: {
    name: "Iterate",
    line: "Where a method is after some number of steps: a point, with its slacks and any multipliers.",
    synonyms: ["iteration"],
    words: ["iterate"],
  },
  newton: {
    name: "Newton’s step, Δx and Δs",
    line: "Each curved equation xs = μ is replaced by a straight line. The step is the change that solves the linear system.",
    synonyms: ["Newton direction", "search direction", "Newton–Raphson", "dx", "ds"],
    words: ["Newton’s step", "Newton’s method", "Newton’s system", "Newton step", "Δx", "Δs"],
  },
  length: {
    name: "Step length",
    line: "The share of Newton’s step that is taken, in x and in s. 1 is the full step.",
    synonyms: ["α", "damping", "line search"],
    words: ["step length", "length"],
  },
  ratio: {
    name: "Ratio test",
    line: "As in simplex: the length at which each falling x or s would reach 0. The least is the room that the step has.",
    synonyms: ["minimum ratio test"],
    words: ["ratio test"],
  },
  jam: {
    name: "Jamming",
    line: "An x or s sinks towards 0 too early. Each step must stop short of that, so the steps shrink to nothing before the optimum.",
    words: ["jam", "jammed", "jamming"],
    synonyms: ["stall", "stuck"],
  },
  scaling: {
    name: "Affine scaling, √W",
    line: "A method stretches each pair by a factor √W that depends on the iterate. Only that stretch sets the three apart.",
    words: ["scaling", "affine", "√W", "W"],
  },
  centring: {
    name: "Centring",
    line: "Moving towards the central path by evening out the products xs, and not by lowering them.",
    words: ["centring", "centres"],
  },
  descent: {
    name: "Affine part",
    line: "The part of a step that serves an objective alone, with no pull towards the central path.",
    synonyms: ["descent", "ascent", "affine direction"],
    words: ["affine part"],
  },
  predictor: {
    name: "Predictor",
    line: "Newton’s step aimed straight at xs = 0.",
    words: ["predictor"],
  },
  corrector: {
    name: "Corrector",
    line: "The step that goes with a predictor, and makes up for how far that strays from the central path.",
    words: ["corrector"],
  },
  offCentre: {
    name: "Off the path",
    line: "How unequal the products xs are: the most that one differs from their mean, as a share of it. On the path it is 0.",
    synonyms: ["centrality", "proximity", "off centre"],
  },
  neighbourhood: {
    name: "Neighbourhood",
    line: "Iterates whose products xs are near enough to equal: ‖xs/m − 1‖₂ ≤ β for N₂(β), or each xs ≥ γ × mean for the wide one.",
    synonyms: ["wide neighbourhood", "narrow neighbourhood"],
    words: ["neighbourhood", "N₂"],
  },
  residual: {
    name: "Residual",
    line: "By how much an infeasible iterate misses one side’s equations. A step of length α removes that share of it.",
    synonyms: ["infeasibility"],
    words: ["residual"],
  },
  estimate: {
    name: "Multiplier estimate",
    line: "A guess at the multipliers, from a method that does not keep them feasible. It may be negative.",
  },
  error: {
    name: "Objective’s error",
    line: "How far the objective is from the optimum. It stands in for the gap where a method has no feasible multipliers.",
    words: ["objective’s error", "from optimum"],
  },
  potential: {
    name: "Potential",
    line: "Karmarkar’s measure of progress. It falls as the objective improves, and rises near a wall.",
    words: ["potential"],
  },
  outer: {
    name: "Outer and inner iterations",
    line: "An outer iteration is one value of μ. Its inner ones are the Newton steps spent on that value.",
    words: ["outer", "inner"],
  },
  bound: {
    name: "Short-step bound",
    line: "The pace that theory promises for short steps: each full primal-dual step multiplies the gap by 1 − 0.4/√n.",
    synonyms: ["complexity", "polynomial time", "rate of convergence"],
  },
  theoremOne: {
    name: "Theorem 1",
    line: "Each of the three classical methods is Newton’s method, on its own way of writing xs = μ.",
  },
  theoremTwo: {
    name: "Theorem 2",
    line: "The three methods’ steps solve one system, and differ only in its scaling.",
  },
  standardForm: {
    name: "A, b, c and y",
    line: "Your rows as Ax = b with x ≥ 0, and a y for each. The dual has Aᵗy + s = c, or Aᵗy − s = c for a maximum.",
    synonyms: ["standard form", "matrix form"],
  },
  diagonal: {
    name: "D and Z",
    line: "The diagonal matrices that hold x and s in the paper. This step calls them X and S, as most books do.",
    synonyms: ["X", "S", "diagonal matrix"],
  },
  formula: {
    name: "Closed formula",
    line: "The classical method’s own matrix formula for its step. It is worked out apart from Newton’s, to compare them.",
  },
  normalEquations: {
    name: "Normal equations",
    line: "What is left of a step’s system once Δx and Δs are put in: one equation for each row of A.",
    words: ["normal equations"],
  },
} satisfies Definitions;
