const row = (normal) =>
  `${normal.map((value, j) => `${value < 0 ? "-" : "+"} ${Math.abs(value).toFixed(5)}${"uvw"[j]}`).join(" ")} <= 5`;

export function polygonText(sides) {
  const normals = Array.from({ length: sides }, (_, k) =>
    [Math.cos, Math.sin].map((part) => part((2 * Math.PI * k) / sides)),
  );
  return ["max 3u + 2v", ...normals.map(row)].join("\n");
}

export const prismText = (sides) => `${polygonText(sides).replace("2v", "2v + w")}\n0 <= w <= 5`;

/** Tangent planes of a ball, spread along a golden spiral. */
export function solidText(faces) {
  const normals = Array.from({ length: faces }, (_, k) => {
    const height = 1 - (2 * k + 1) / faces;
    const [radius, angle] = [Math.sqrt(1 - height ** 2), k * Math.PI * (3 - Math.sqrt(5))];
    return [radius * Math.cos(angle), radius * Math.sin(angle), height];
  });
  return ["max u + 2v + 3w", ...normals.map(row)].join("\n");
}

export const linkTo = (text) => `#lp=${encodeURIComponent(text)}&v=1`;
