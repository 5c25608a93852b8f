const MIX = "max 5x + y; 2x + y <= 16; x - y <= 11";
const ARRAYS = "min -4x1 - 3x2; 2x1 + x2 <= 14; x1 + 2x2 <= 16";
const SIGNED = `${ARRAYS}; x1, x2 >= 0`;
const GAIN = "max 4x + 3y; 2x + y <= 14";
const PYTHON = "c = [-4, -3]\nA = [[2, 1],\n     [1, 2]]\nb = [14, 16]\n";
const MATLAB = "f = [-4; -3];\nA = [2, 1; 1, 2];\nb = [14; 16];\n";
const pulp = (variables) =>
  `MAXIMIZE\n5*x + 1*y + 0\nSUBJECT TO\n_C1: 2 x + y <= 16\n\n_C2: x - y\n <= 11\n\nVARIABLES\n${variables}`;

/** By the name that the note gives the notation: a text, and the problem that it means. */
export const SAMPLES: Record<string, [text: string, meaning: string][]> = {
  lp_solve: [
    ["max: 5x + y;\n2x + y <= 16;\nx - y <= 11;", `${MIX}; x, y >= 0`],
    ["/* a; b */\nMaximise: +5 x +y; // c\n16 >= 2*x + y;\nx < 11 + y", `${MIX}; x, y >= 0`],
    ["max: 5x + y;\n2x + y <= 16;\nx - y <= 11;\nfree y;\nint x;", `${MIX}; x >= 0`],
    [
      "min: x + y + z + 3;\n2x >= -6;\nc: y >= -3;\nz + z >= -3;",
      "min x + y + z + 3; c: y >= -3; 2z >= -3; x >= -3; y, z >= 0",
    ],
    ["min: x + y + z;\nx >= -1e30;\n-y >= -4;\nz <= 1e30;\nz <= Inf;", "min x + y + z; y <= 4; y, z >= 0"],
    ["min: x + y;\nx >= 1; x >= 0;\n-Inf <= x <= 5;", "min x + y; x >= 1; x <= 5; y >= 0"],
    ["min: x + y;\nx = -3;", "min x + y; x = -3; y >= 0"],
    ["min: ;\nr: x + -2 y >= 2;\nr: <= 6;\nbin y;", "min 0x; r: x - 2y >= 2; r: x - 2y <= 6; y <= 1; x, y >= 0"],
    [
      "max: x[1] + x[2];\nr: -5 <= x[1] - x[2] <= 5;\ns: x[1] >= 0;",
      "max x1 + x2; r: x1 - x2 >= -5; r: x1 - x2 <= 5; s: x1 >= 0; x2 >= 0",
    ],
    ["```lp\nmax: 5x + y;\n2x + y ≤ 16;\nx − y <= 11;\n```", `${MIX}; x, y >= 0`],
  ],
  LINDO: [
    ["MIN x + y + z\nST\nx + y > 1\nEND\nFREE x y", "min x + y + z; x + y >= 1; z >= 0"],
    ["MAX 5 X + Y\nST\n2 X + Y < 16", "max 5X + Y; 2X + Y <= 16; X, Y >= 0"],
    ["MAXIMIZE 5x + y\nSubject to:\n2X + Y < 16\nx - y < 11\nSUB x 9 FREE y\nEND", `${MIX}; x <= 9; x >= 0`],
    ["MAX 5 X + Y\nST\nWOOD) 2 X + Y < 16\nX - Y < 11\nEND", "max 5X + Y; WOOD: 2X + Y <= 16; X - Y <= 11; X, Y >= 0"],
    ["max 5x+y\ns.t.\n2X+Y<=16\nx-y<=11\nend", `${MIX}; x, y >= 0`],
    ["MAX 5x + y SUBJECT TO 2x + y < 16 x -\ny < 11 END", `${MIX}; x, y >= 0`],
    [
      "TITLE Mix: one\n!profit\nMAX 5x + y\nST\n 2) 2x + y < 16 !wood\n 3) x - y < 11\nEND\nFREE Y\nGIN x",
      `${MIX}; x >= 0`,
    ],
    [
      "MIN x + y + z\nST\n-x + y > -1\n-z < 4\nEND\nSLB x -2\nSUB x 4.0\nINT z",
      "min x + y + z; -x + y >= -1; -z <= 4; x >= -2; x <= 4; z <= 1; y, z >= 0",
    ],
    ["MAX z + a + m\nST\nz + a + m < 9\nEND\nINT 2", "max a + m + z; a + m + z <= 9; a <= 1; z <= 1; a, m, z >= 0"],
    ["MAX 10 STD + ENDS\nST\nLABOUR) STD + ENDS < 4", "max ENDS + 10 STD; LABOUR: ENDS + STD <= 4; ENDS, STD >= 0"],
  ],
  LINGO: [
    ["model:\nmax=5*x+y;\n2*x+y<=16；\nx-y<=11;\nend", `${MIX}; x, y >= 0`],
    ["MODEL:\nMAX= 5*x + y;\n2*X + Y <= 16;\nX - Y <= 11;\nEND", `${MIX}; x, y >= 0`],
    ["max = 5*x + y; 2*x + y < 16; x <= 11 + y; x >= 0;", `${MIX}; x, y >= 0`],
    [
      "! Profit,\n in all;\n[_1] MAX = 5*x + y;\n[_2] 2*(x + y/2) <= 16;\nx - y <= 11;\n@free(y); @GIN(x);",
      `${MIX}; x >= 0`,
    ],
    [
      "MODEL:\nTITLE Mix;\n[CAP] x >= -3;\nMIN = x + y + z;\n@BND(-1, y, 2*2);\n@BIN(z);\nEND",
      "min x + y + z; CAP: x >= -3; y >= -1; y <= 4; z <= 1; x, z >= 0",
    ],
    ["MODEL:\nMAX = p*x + y;\n2*x + y <= Cap;\nx - y <= 11;\nDATA:\nP, CAP = 5 16;\nENDDATA\nEND", `${MIX}; x, y >= 0`],
  ],
  PuLP: [
    [pulp("x Continuous\ny Continuous").replaceAll(" ", "\u00a0"), `${MIX}; x, y >= 0`],
    [pulp("x Continuous\ny Continuous"), `${MIX}; x, y >= 0`],
    [`Product_mix:\n${pulp("0 <= x Integer\ny free Continuous\n\nStatus: Optimal")}`, `${MIX}; x >= 0`],
    [pulp("x <= 4 Continuous\n-inf <= y <= 1e+06 Continuous"), `${MIX}; x <= 4; y <= 1000000; x >= 0`],
    [pulp("x = 2 Continuous\n-2.5 <= y Continuous"), `${MIX}; x = 2; y >= -2.5`],
    [
      "MINIMIZE\n-1*R_('A',_2) + -2.5*1st + 3.0\nVARIABLES\n1st Continuous\n0 <= R_('A',_2) <= 1 Integer",
      "min -R_A_2 - 2.5 v_1st + 3; R_A_2 <= 1; R_A_2, v_1st >= 0",
    ],
  ],
  SciPy: [
    [`${PYTHON}def other(b):\n    c = [0, 0]\nlinprog(c, A_ub=A, b_ub=b, A_eq=[], b_eq=[])`, SIGNED],
    ["linprog([-4, -3], np.vstack([[2, 1], [[1, 2]]]), np.concatenate(([14], [16])))", SIGNED],
    [PYTHON, SIGNED],
    [
      `from scipy.optimize import linprog\n${PYTHON}res = linprog(c, A_ub=A, b_ub=b, method='highs', options={"disp": True})\nprint(res.x)`,
      SIGNED,
    ],
    [
      "import numpy as np\nc = np.array([4., 3.], dtype=float)  # profit\nA = np.array([[2, 1], [1, 2],])\nr = opt.linprog(-c, A.T, np.array([7, 8]) * 2)",
      SIGNED,
    ],
    [`${PYTHON}linprog(c, A, b, bounds=(None, None))`, ARRAYS],
    [`${PYTHON}linprog(c, A, b, bounds=None)`, SIGNED],
    [`${PYTHON}bounds = [(1, float("inf"))] * len(c)`, `${ARRAYS}; x1 >= 1; x2 >= 1`],
    [
      `${PYTHON}u = (-np.inf, 4)\nv = -3, None\nlinprog(c, A_ub=A, b_ub=b, bounds=[u, v])`,
      `${ARRAYS}; x1 <= 4; x2 >= -3`,
    ],
    [
      `${PYTHON}p = [4, 3]\nlinprog([-v for v in p], A, b, None, None, [(0, 1/2) for _ in range(2)])`,
      `${ARRAYS}; x1 <= 0.5; x2 <= 0.5; x1, x2 >= 0`,
    ],
    ["c = [1, 2]\nA_eq = [[1, 1]]\nb_eq = [3]", "min x1 + 2x2; x1 + x2 = 3; x1, x2 >= 0"],
    ["linprog(c=[-4, -3], A_ub=[[2, 1], [1, 2]], b_ub=[14, 16], integrality=1)", SIGNED],
    [">>> c = [-4, -3]; A = [[2, 1],\n...   [1, 2]]\n>>> linprog(c, A, [14, 16])", SIGNED],
    [
      'def main():\n    """Don\'t call linprog(c)."""\n    c = [-4, -3]\n    for v in c:\n        print(v)\n    A = [[2, 1]] + [[1, 2]]\n    return linprog(c, A, [14, 16])',
      SIGNED,
    ],
    [`${PYTHON}res = linprog(c, A, b)\nb = [0, 0]\nres = linprog(c, A, b)`, SIGNED],
    ["c = [-4, -3]\nA = [[2, 1], [1, 2]]\nb = [14, 16]\nlinprog(c, A, b, None, None)", SIGNED],
  ],
  MATLAB: [
    [
      "f = -[4 3]; A = zeros(2); A(1, :) = [2 1]; A(2, 1:2) = [1 2];\nb(1) = 14; b(2) = 16; lb = zeros(2, 1); lb(2) = -inf;\nlinprog(f, A, b, [], [], lb)",
      `${ARRAYS}; x1 >= 0`,
    ],
    [MATLAB, ARRAYS],
    [`${MATLAB}x = linprog(f, A, b)`, ARRAYS],
    [`${MATLAB}[x, v] = linprog(f, A, b, [], [], zeros(2, 1));`, SIGNED],
    [`${MATLAB}lb = [0 0];\nub = [];`, SIGNED],
    [`${MATLAB}lb = [0 0];\nx = linprog(f, A, b);`, ARRAYS],
    [
      "clear all; clc\nc = [4 3]'; % it's profit\nA = [2 1\n     1 2]\nb = [14, ...\n 16]';\noptions = optimoptions('linprog','Algorithm','dual-simplex');\nx = linprog(-c,A,b,[],[],zeros(size(c)),Inf(2,1),options)",
      SIGNED,
    ],
    [
      "f = [1 -2 + 1 -1/4];\nlinprog(f, [], [], ones(1,3), 1, [-Inf 0 1], [])",
      "min x1 - x2 - 0.25x3; x1 + x2 + x3 = 1; x3 >= 1; x2 >= 0",
    ],
    [`${MATLAB}A = [A; -eye(2)]; b = [b; zeros(length(f),1)];\nlinprog(f, A, b)`, `${ARRAYS}; -x1 <= 0; -x2 <= 0`],
    [`${MATLAB}linprog(f, A, b, [], [], 0)`, `${ARRAYS}; x1 >= 0`],
    [`${MATLAB}intlinprog(f, 1:2, A, b, [], [], [0;0], 5*ones(2,1))`, `${ARRAYS}; x1 <= 5; x2 <= 5; x1, x2 >= 0`],
    [">> f=[-4,-3], A=[[2 1];[1 2]], b=[14,16]\n>> linprog(f,A,b)", ARRAYS],
  ],
  AMPL: [
    [
      'var x;\nminimize z: x;\nc: x >= p;\nsolve;\nfor {i in 1..2} printf "%d", x;\ndata;\nparam p := 2;',
      "min x; c: x >= 2",
    ],
    [
      "var x >=0;\nvar y >=0;\nmaximize gain: 4*x+3*y;\nsubject to\nR1: 2*x+y <= 14;\nsolve;\ndisplay x,y;\nend;",
      "max 4x + 3y; R1: 2x + y <= 14; x, y >= 0",
    ],
    [
      "reset;\nparam p := 2*2;\nparam cap;\nvar x >= 1, <= p integer; # a\nvar y := 3;\nmaximize z: p*x + 3*y;\ns.t. a: 2*x + y <= cap;\ndata;\nparam cap := 14;",
      "max 4x + 3y; a: 2x + y <= 14; x >= 1; x <= 4",
    ],
    [
      'var x binary; var y; var t = x + y;\nminimize c: 2*t;\nmaximize d: x;\nsubj to r: 1 <= t <= 2;\noption solver "a;b";\nsolve;',
      "min 2x + 2y; r: x + y >= 1; r: x + y <= 2; x <= 1; x >= 0",
    ],
  ],
  Mathematica: [
    ["Maximize[{4 x + 3 y, 2 x + y <= 14 && x >= 0 && y >= 0}, {x, y}]", `${GAIN}; x, y >= 0`],
    [
      'In[1]:= NMaximize[{4x+3y, {2x+y <= 14, 0 <= x <= 2}}, {x, y}, Method -> "Simplex"] // N\nOut[1]= {42, {x -> 0}}',
      `${GAIN}; x >= 0; x <= 2`,
    ],
    [
      "(* gain *)\nf = 4 x + 3 y;\ncons = {2 x + y \\[LessEqual] 14, {x, y} >= 0};\nsol = Maximize[{f, cons}, {x, y}, Integers]",
      `${GAIN}; x, y >= 0`,
    ],
    ["FindMaximum[{4 x + 3 y, 2 x + y ≤ 14, (x | y) ∈ NonNegativeReals}, {{x, 1}, {y, 2}}]", `${GAIN}; x, y >= 0`],
    ["v = {x[1], x[2]}\nMinimize[{{-4, -3}.v, Thread[{{2, 1}, {1, 2}}.v <= {14, 16}]}, v]", ARRAYS],
    ["LinearProgramming[{-4, -3}, {{2, 1}, {1, 2}}, {{14, -1}, {16, -1}}]", SIGNED],
    ["c = {1, 1}; m = {{1, 2}};\nLinearProgramming[c, m, {3}]", "min x1 + x2; x1 + 2x2 >= 3; x1, x2 >= 0"],
    [
      "LinearProgramming[{1, 1}, {{1, 2}}, {{3, 0}}, {{-Infinity, 1}, {-1, Infinity}}]",
      "min x1 + x2; x1 + 2x2 = 3; x1 <= 1; x2 >= -1",
    ],
    [
      "LinearOptimization[x + y/2, {x + 2 y == 3, x >= -1}, {x, y \\[Element] Integers}]",
      "min x + 0.5y; x + 2y = 3; x >= -1",
    ],
    ["LinearOptimization[{1, 1}, {{{1, 2}, {1, 0}}, {-3, 1}}]", "min x1 + x2; x1 + 2x2 >= 3; x1 >= -1"],
  ],
};

export const REFUSALS: [text: string, message: RegExp][] = [
  ["@variable(m, x >= 0)\n@objective(m, Max, 4x)", /JuMP.*write_to_file/],
  [
    "Positive Variables x;\nEquations a;\na.. z =e= 4*x;\nModel m /all/;\nSolve m using lp maximizing z;",
    /GAMS.*CONVERT/,
  ],
  ["dvar float+ x;\nmaximize 4*x;\nsubject to {\n x <= 4;\n}", /OPL.*oplrun/],
  ['prob = LpProblem("mix", LpMaximize)', /PuLP.*writeLP/],
  ["set P;\nvar x {P} >= 0;\nmaximize z: sum {p in P} x[p];", /AMPL's sets.*glpsol/],
  ["var x >= 0;\nmaximize z: x;\nc: x <= 4;\nfix x := 1;", /Line 4.*“fix”/],
  ["MODEL:\nSETS:\nP /1..2/: X;\nENDSETS\nMAX = @SUM(P: X);\nEND", /LINGO's sets/],
  ["MAX = x*y;\nx + y <= 4;\nEND", /Products/],
  ["max: x + y;\nx + y <= 4;\nsec x;", /Semi-continuous/],
  ["max: x + y;\nx + y <= 4;\nsos2\ns: x:1, y:2;", /SOS/],
  [pulp("x Continuous"), /“y” is not under VARIABLES/],
  [`${PYTHON}A[0][1] = 5\nlinprog(c, A, b)`, /Line 5.*“A\[0\]\[1\] = 5” may change/],
  [`${PYTHON}b.append(3)\nlinprog(c, A, b)`, /Line 5.*may change/],
  [`${PYTHON}c *= -1\nlinprog(c, A, b)`, /Line 5.*may change/],
  [`${PYTHON}for k in range(2):\n    b = [1, 2]\nlinprog(c, A, b)`, /Line 6.*may change/],
  [`${PYTHON}c = load("c.csv")\nlinprog(c, A, b)`, /Line 5.*“load”/],
  [`${PYTHON}linprog(c, A, b + [1])`, /one row for each entry of b_ub/],
  [`${PYTHON}linprog(c, A, b, bound=(1, 2))`, /no argument “bound”/],
  [`maximize c x\n${PYTHON}`, /Line 1.*to minimize/],
  [`${PYTHON}b = [0] * 10**9`, /limit/],
  [`${MATLAB}A(1, :) = [];\nlinprog(f, A, b)`, /Line 4.*cannot be followed/],
  [`${PYTHON}def best(c):\n    return linprog(c, A, b)\nbest([1, 1])`, /Line 5.*may change/],
  [`${PYTHON}for b in sides:\n    linprog(c, A, b)`, /Line 5.*may change/],
  ["var x;\nmaximize z: x;\nsubto c: x <= 1;", /ZIMPL/],
  ["x = 3;\nMaximize[{x + y, y <= 4}, {x, y}]", /has been given a value/],
  [`${MATLAB}if big\n b = 2*b;\nend\nlinprog(f, A, b)`, /Line 5.*may change/],
  [`${MATLAB}glpk(f, A, b, [], [], "UU", "CC", -1)`, /“glpk”/],
  ["f = [1 2];\nA = [1 2; 3];\nb = [1 2];", /Line 2.*length of 1/],
  ["f = [1 2 3];\nA = [1 2; 3 4];\nb = [1 2];", /Row 1 of A needs one entry for each variable/],
  ["Maximize[{x y, x + y <= 4}, {x, y}]", /Products/],
  ["Maximize[{a + x, x <= 4}, {x}]", /“a” has no value/],
  ["Maximize[{x, x = 4}, {x}]", /“==”/],
];

/** Typed text with some of the marks of a notation. */
export const HOMEWORK = [
  "max 5x + y; 2x + y <= 16; x - y <= 11;",
  "max: 5x + y\n2x + y <= 16",
  "max: 5x + y;\n2x + y <= 16;\nx, y >= 0;",
  "max: 5x + y; // all stated\n2x + y <= 16;\nx >= 0; y >= 0;",
  "max: z = 5x + y;\n2x + y <= 16;\ny free;",
  "max: 5x + y;\nsubject to\n2x + y <= 16;",
  "max = 5x + y; 2x + y <= 16;",
  "MAX 5X + Y\nST\na) 2X + Y <= 16\nb) X - Y <= 11",
  "max 5x + y\ns.t.\ni) 2x + y <= 16\nii) x - y <= 11",
  "MAX 5x + y\nST\nx <= 2 y\n-x + y <= 3\nEND",
  "Maximize\n 5x + y\nSubject to\n 2x + y <= 16\n x,y >= 0\nEnd",
  "Maximize\n x/2 + y\nSubject to\n 2x + y <= 16\nEnd",
  "max 5x + y # as in linprog(c, A, b)\nx + y <= 4",
  "Max: 3X1 + 5X2;\nx1 + x2 <= 4;",
  "max: 3x1 + 5x2;\nx1 + x2 <= 4;\nxi >= 0;",
  "max 5x + y\nst\n2x + y < 16",
  "max 5a + c\nc = 4\na in [0, 4]",
];
