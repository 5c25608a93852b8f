export interface Field {
  text: string;
  at: number;
}

/** One line of an MPS file: a section's heading with any words after it, or data. */
export interface Card {
  heading?: string;
  fields: Field[];
  at: number;
  end: number;
}

/** Sections that make the problem something other than a linear program, and what to call their content. */
export const REFUSED = new Map([
  ...["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "QUADS"].map(
    (name) => [name, `Quadratic terms (${name})`] as const,
  ),
  ["SOS", "SOS constraints"],
  ["SETS", "SOS constraints"],
  ["INDICATORS", "Indicator constraints"],
  ["CSECTION", "Cone constraints (CSECTION)"],
  ["GENCONS", "General constraints (GENCONS)"],
  ["PWLOBJ", "Piecewise-linear objectives (PWLOBJ)"],
]);

const OPENING = /^(NAME|OBJSENSE?|OBJNAME)$/;
const HEADING = /^(ROWS|LAZYCONS|USERCUTS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/;
const FIXED_COLUMNS = [1, 4, 14, 24, 39, 49, 61];

function fixedFields(line: string, at: number): Field[] {
  return FIXED_COLUMNS.slice(1).flatMap((end, i) => {
    const text = line.slice(FIXED_COLUMNS[i], end).trim();
    return text ? [{ text, at: at + line.indexOf(text, FIXED_COLUMNS[i]) }] : [];
  });
}

/** Free MPS parts its fields by spaces. Fixed MPS has them in set columns, so that a name may hold spaces. */
export function* readCards(text: string, isFixed: boolean): Generator<Card> {
  let inBody = false;
  for (const { 0: line, index: at } of text.matchAll(/.+/g)) {
    const fields = Array.from(line.matchAll(/\S+/g), (word) => ({ text: word[0], at: at + word.index }));
    if (fields.length === 0 || line[0] === "*" || /^(\*+|\$)$/.test(fields[0].text)) continue;
    if (!inBody && fields[0].text[0] === "*") continue;
    const place = { at: fields[0].at, end: at + line.trimEnd().length };
    const word = fields[0].text.toUpperCase();
    const isAlone = fields.length === 1 || /^[$*]/.test(fields[1].text) || (fields.length === 2 && fields[0].at === at);
    const isKeyword = OPENING.test(word) || HEADING.test(word) || REFUSED.has(word);
    if (isKeyword && (isAlone || (!inBody && OPENING.test(word)) || (REFUSED.has(word) && fields[0].at === at))) {
      inBody ||= HEADING.test(word);
      yield { heading: word.replace(/^OBJSENS$/, "OBJSENSE"), fields: fields.slice(1), ...place };
    } else yield { fields: isFixed && inBody && fields.length > 1 ? fixedFields(line, at) : fields, ...place };
  }
}
