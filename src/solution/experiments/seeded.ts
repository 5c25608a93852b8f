import { checksum } from "../../scenario/link/deflate";

/** Gives the next number from 0 up to 1. */
export type Random = () => number;

const MODULUS = 2 ** 31 - 1;

/** Lehmer's generator, from any text. Links rest on its numbers, so they must be the same in every release. */
export function seeded(seed: string): Random {
  let state = 1 + (parseInt(checksum(seed), 36) % (MODULUS - 1));
  return () => (state = (state * 48271) % MODULUS) / MODULUS;
}

export function wholeNumber(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}
