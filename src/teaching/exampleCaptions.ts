import { checksum } from "../scenario/link/deflate";

/** A sentence about the runs goes with any edit, and one about the problem with its text. */
export type Subject = "problem" | "runs";

/**
 * Every caption that an example has had, since links still carry them: add rows, and remove none. They are checksums,
 * so that the first load need not hold the examples. The examples' test prints a row that is missing.
 */
export const CAPTIONS: [title: string, note: string, lp: string, about: Subject][] = [
  ["1sq7gar", "dp97af", "8n0d79", "runs"], // Three paths
  ["1kscgk5", "uxp5fx", "xo2ssh", "runs"], // Thin sliver
  ["1b18gf2", "18rer90", "1jdiicm", "runs"], // Optimal edge
  ["mrblfl", "1i4r3rp", "kzvwid", "runs"], // Degenerate vertex
  ["abxvab", "jxekod", "h6nif8", "problem"], // Open region
  ["1sndqc6", "2key7n", "1f1yfhk", "problem"], // Bent by redundancy
  ["wnmse6", "mpgjre", "i9ofsy", "problem"], // Standard form
  ["any180", "1dkoelv", "vu1m14", "runs"], // A hundred sides
  ["12mwctz", "ulu8x5", "ewkgef", "problem"], // Infeasible
  ["lrfft7", "x3yjk7", "1h1rwem", "problem"], // Unbounded
  ["oa1n8h", "c6iky", "6fvy03", "runs"], // Klee–Minty cube
  ["iywpc3", "1a2bjlo", "1y3bcsy", "runs"], // Klee–Minty in 7-D
  ["17ucsqv", "buzkiv", "1vy9wy2", "problem"], // Pyramid
  ["6vhdj7", "1ht7m12", "1qs7vg4", "runs"], // Dodecahedron
  ["1rlx3at", "8u70vq", "1ccf0te", "runs"], // Production plan
  ["1kscgk5", "bl8we7", "", "runs"], // Thin sliver
  ["1b18gf2", "1t89p5q", "", "runs"], // Optimal edge
  ["1nzzwv", "obkkpu", "", "runs"], // Forty sides
  ["oa1n8h", "i2fhnx", "", "runs"], // Klee–Minty cube
  ["mrblfl", "1umerrz", "", "runs"], // Degenerate vertex
  ["1rlx3at", "1jmiq0h", "", "runs"], // Production plan
];

/**
 * What a title and a note are about, each if it is an example's. A title is a word or two that anyone might choose, so
 * it counts as an example's only beside that example's sentence or problem.
 */
export function subjectsOf(lp: string, title: string, note: string): Record<"title" | "note", Subject | undefined> {
  const [ofTitle, ofNote] = [title, note].map(checksum);
  const noted = CAPTIONS.find((row) => row[1] === ofNote);
  const titled = CAPTIONS.find((row) => row[0] === ofTitle && (row === noted || row[2] === checksum(lp)));
  return { title: titled?.[3], note: noted?.[3] };
}
