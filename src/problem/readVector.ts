/** The numbers, or what is wrong with the text. */
export type VectorReading = { values: number[] } | { fault: string };

const DECIMAL = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const NUMBER = new RegExp(`^(${DECIMAL})(?:/(${DECIMAL}))?$`, "i");
const DECIMAL_COMMA = /(?<=\d),(?=\d)/g;
/** 1,000 is a thousand to some and one to others. */
const THOUSANDS = /(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/;

function numberOf(text: string): number {
  const [, top, bottom = 1] = NUMBER.exec(text) ?? [];
  return Number(top) / Number(bottom) + 0;
}

/** Takes off what books, LaTeX and programs put round the numbers. */
function bare(text: string): string {
  return text
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, "_")
    .replace(/[²³¹⁰⁴-⁹]/g, "^$&")
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/⁄/g, "/")
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2")
    .replace(/\\(?:begin|end)\{\w+\}|\\left|\\right|\\[,; ]|[$"]/g, " ")
    .replace(/\\\\|&/g, ";")
    .replace(/^\s*\\?\p{L}[^=,;]*=/u, "")
    .replace(/(?<=[)\]])\s*(?:\^?\{?(?:t|\\top|⊤)\}?|['′])\s*$/i, "")
    .replace(/\s*\/\s*/g, "/")
    .replace(/(^|[,;([]\s*)-\s+/g, "$1-")
    .replace(/^[\s([{]+|[\s)\]},;]+$/g, "");
}

/** e, 10e, (1/3)e or e/4 as the one number that fills it. */
function withoutE(text: string): string {
  if (/^e(\/|$)/i.test(text)) return `1${text.slice(1)}`;
  return text.replace(/(?<=\d)\)?\s*[*·×]?\s*e$/i, "");
}

/**
 * The entries of a vector as people type or paste it, each as a plain decimal or fraction: `count` of them, or one.
 * A comma between digits is a decimal comma where other separators part the entries, or where there is only one entry.
 */
export function readEntries(text: string, count: number): { entries: string[] } | { fault: string } {
  const plain = withoutE(bare(text));
  const split = (list: string): string[] => list.split(/\s*[,;]\s*|\s+/);
  const [byCommas, withDecimals] = [split(plain), split(plain.replace(DECIMAL_COMMA, "."))];
  const mayBeDecimal = (withDecimals.length > 1 || count === 1) && withDecimals.map(numberOf).every(Number.isFinite);
  const entries = mayBeDecimal && (byCommas.length !== count || plain.includes(";")) ? withDecimals : byCommas;
  const doubtful = entries === withDecimals ? THOUSANDS.exec(plain)?.[0] : undefined;
  if (doubtful) return { fault: `Write ${doubtful.replace(",", "")} or ${doubtful.replace(",", ".")}.` };

  const unread = entries.find((entry) => !Number.isFinite(numberOf(entry)));
  if (unread === "") return { fault: "A number is missing." };
  if (unread !== undefined) return { fault: `“${unread.slice(0, 20).replace("_", " ")}” is not a number.` };
  if (entries.length === count || entries.length === 1) return { entries };
  const needed = count === 1 ? "1 number" : `${count} numbers, or one for all`;
  return { fault: `Needs ${needed}, but has ${entries.length}.` };
}

/** A vector of `count` numbers. One number, or e, stands for all. */
export function readVector(text: string, count: number): VectorReading {
  const reading = readEntries(text, count);
  if ("fault" in reading) return reading;
  const { entries } = reading;
  return { values: Array.from({ length: count }, (_, j) => numberOf(entries[j] ?? entries[0])) };
}
