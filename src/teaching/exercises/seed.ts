/**
 * What two seeds must share to give the same exercise, which may never change. A name that is typed on a phone should
 * match the class list, so case, spacing, Unicode form and the style of apostrophes and hyphens do not count. Accents
 * and leading zeros do.
 */
export function foldSeed(seed: string): string {
  return (
    seed
      .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
      .replace(/[‘’ʼ`´]/g, "'")
      .normalize("NFKC")
      // There and back, so that ß meets SS and ı meets I. İ leaves a second dot on its i.
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replaceAll("i\u0307", "i")
      .normalize("NFKC")
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/\s+/g, " ")
      .trim()
  );
}

/** Of one that is typed in, or read from a class list. */
export const LONGEST_SEED = 200;
