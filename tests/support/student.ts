// A student with pencil and paper, on two equalities in standard form. None of the project's arithmetic is used.

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const plus = (a, share, b) => a.map((value, j) => value + share * b[j]);

/** Ways to write a number down. */
export const HANDS = {
  exact: (value) => value.toPrecision(15),
  rounded: (digits) => (value) => value.toPrecision(digits),
  places: (places) => (value) => value.toFixed(places),
  truncated: (digits) => (value) => {
    const [mantissa, power] = value.toExponential(11).split("e");
    return Number(`${mantissa.slice(0, mantissa.indexOf(".") + digits)}e${power}`).toPrecision(digits);
  },
};

/** r_C, W and q for one pair, from the paper's three functions. */
const LINEARISED = {
  "primal-dual": (x, s, mu) => [mu - x * s, x / s, (mu - x * s) / s],
  "primal-affine": (x, s, mu) => [mu / x - s, (x * x) / mu, x - (x * x * s) / mu],
  "dual-affine": (x, s, mu) => [mu / s - x, mu / (s * s), mu / s - x],
};

/** One step, with each line written by `hand` and read back for the next. Returns the texts by line. */
export function workByHand({ method, A, b, c, x, y, s, sigma, tau }, hand = HANDS.exact, slip = {}) {
  const texts = {};
  const write = (id, values) => {
    const written = values.map((value) => hand(Math.abs(value) < 1e-11 ? 0 : slip.sign === id ? -value : value));
    texts[id] = written.join(", ");
    return written.map(Number);
  };
  const across = (values) => c.map((_, j) => A[0][j] * values[0] + A[1][j] * values[1]);
  const solve = (weights, right) => {
    const products = A.flatMap((row) =>
      A.map((other) => row.reduce((sum, entry, j) => sum + entry * weights[j] * other[j], 0)),
    );
    const [[m11, m12, m21, m22], [r1, r2]] = [write("normal-matrix", products), write("normal-right", right)];
    return [m22 * r1 - m12 * r2, m11 * r2 - m21 * r1].map((value) => value / (m11 * m22 - m12 * m21));
  };
  const reach = (values, changes) => {
    const ratios = values.flatMap((value, j) => (changes[j] < 0 ? -value / changes[j] : [])).sort((p, q) => p - q);
    return (slip.tau ? 1 : tau) * ((slip.ratio && ratios[1]) || (ratios[0] ?? Infinity));
  };

  if (!LINEARISED[method]) {
    const weights = write(
      "scaling",
      x.map((value) => (slip.method ? 1 : value * value)),
    );
    const weighted = c.map((cost, j) => cost * weights[j]);
    const estimate = write(
      "y",
      solve(
        weights,
        A.map((row) => dot(row, weighted)),
      ),
    );
    const costs = write("s", plus(c, -1, across(estimate)));
    const dx = write(
      "dx",
      costs.map((cost, j) => -weights[j] * cost),
    );
    const norm = () => write("scaled-norm", [Math.hypot(...costs.map((cost, j) => cost * x[j]))])[0];
    const [length] = write("length-x", [method === "dikin" ? (slip.tau ? 1 : tau) / norm() : reach(x, dx)]);
    write("next-x", plus(x, length, dx));
    return texts;
  }

  const [mean] = write("mean", [dot(x, s) / x.length]);
  const [mu] = write("mu", [(slip.sigma ? 1 : sigma) * mean]);
  const primal = write(
    "primal-residual",
    A.map((row, i) => (slip.residual === "primal" ? 0 : b[i] - dot(row, x))),
  );
  const dual = write(
    "dual-residual",
    plus(plus(c, -1, across(y)), -1, s).map((value) => (slip.residual === "dual" ? 0 : value)),
  );
  const [, W, q] = ["centring-residual", "scaling", "push"].map((id, k) =>
    write(
      id,
      x.map((value, j) => LINEARISED[slip.method ?? method](value, s[j], mu)[k]),
    ),
  );
  const inner = dual.map((value, j) => W[j] * value - q[j]);
  const dy = write(
    "dy",
    solve(
      W,
      A.map((row, i) => primal[i] + dot(row, inner)),
    ),
  );
  const ds = write("ds", plus(dual, -1, across(dy)));
  const dx = write(
    "dx",
    q.map((value, j) => value - W[j] * ds[j]),
  );
  const lengths = [reach(x, dx), reach(s, ds)].map((length) => Math.min(1, length));
  const [[inX], [inS]] = ["length-x", "length-s"].map((id, k) =>
    write(id, [slip.lengths ? Math.min(...lengths) : lengths[k]]),
  );
  write("next-x", plus(x, inX, dx));
  write("next-y", plus(y, inS, dy));
  write("next-s", plus(s, inS, ds));
  return texts;
}
