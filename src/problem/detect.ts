/**
 * Whether pasted text is worth showing to the readers of other notations, which the first load does not include.
 * Every notation has one of these marks, and most homework has none.
 */
export function mayNeedImport(text: string): boolean {
  return /[;[{@!]|[<>][^=]|_c\d|\w\w\)|\b(end|rows|bounds?|generals?|binar\w+|variables|obj|import|linprog|lpSolve)\b|\blp *\(/i.test(
    text,
  );
}
