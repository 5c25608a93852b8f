/** What all spellings of one variable share: X1, x_1 and x1 have one key. Cyrillic х and у pass for x and y. */
export function nameKey(name: string): string {
  const lower = name.toLowerCase();
  if (!/[_ху]/.test(lower)) return lower;
  return lower
    .replace(/(\d_(?=\d))|_/g, "$1")
    .replace(/х/g, "x")
    .replace(/у/g, "y");
}

/** A name as it is shown: x_1 becomes x1, and anything else stays. */
export function shownName(name: string): string {
  return name.replace(/^(\p{L}+)_(?=\d[\d_]*$)/u, "$1");
}

/** Natural order, x2 before x10. It ignores the locale, so that a link means the same everywhere. */
export function compareNames(first: string, second: string): number {
  const sortable = (name: string): string => nameKey(name).replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  return order(sortable(first), sortable(second)) || order(nameKey(first), nameKey(second));
}

/** The two variables whose product this key spells, as xy or x1x2 may. */
export function factorsOf(key: string, keys: ReadonlySet<string>): [string, string] | null {
  const match = /^([a-z]\d*)([a-z]\d*)$/.exec(key);
  return match && keys.has(match[1]) && keys.has(match[2]) ? [match[1], match[2]] : null;
}

/** The numbered variables that this key may stand for, as x, xi and xij do for x1 and x2. */
export function familyOf(key: string, keys: Iterable<string>): string[] {
  const stems = [key, key.replace(/[ijk]$/, ""), key.replace(/ijk?$/, "")].filter((stem) => /^\p{L}+$/u.test(stem));
  return [...keys].filter((other) => stems.includes(other.replace(/\d[\d_]*$/, "")) && /\d$/.test(other));
}

/** Names that read as a product or a family unless a `var` statement declares them. */
export function doubtfulNames(variables: string[], objective: number[]): string[] {
  const keys = new Set(variables.map(nameKey));
  return variables.filter(
    (name, j) => factorsOf(nameKey(name), keys) || (objective[j] === 0 && familyOf(nameKey(name), keys).length > 0),
  );
}
