/** Lagrange's weights: what each node's value counts for at 0, in the polynomial through all of them. */
export function weightsAtZero(nodes: number[]): number[] {
  return nodes.map((own, k) =>
    nodes.reduce((weight, other, j) => (j === k ? weight : (weight * other) / (other - own)), 1),
  );
}
