import type { Family } from "./family";
import { kleeMinty } from "./kleeMinty";
import { polygon } from "./polygon";
import { random } from "./random";

/** By their values of the link's key `family`. */
export const FAMILIES = { random, "klee-minty": kleeMinty as Family, polygon };

export type FamilyId = keyof typeof FAMILIES;

export const FAMILY_IDS = Object.keys(FAMILIES) as FamilyId[];
