import { InputError } from "../../../problem/inputError";
import { shorten } from "../../../scenario/link/keys";
import { affineScaling } from "./affineScaling";
import { dualAffine } from "./dualAffine";
import { infeasible } from "./infeasible";
import { primalAffine } from "./primalAffine";
import { primalDual } from "./primalDual";

export const KINDS = {
  "primal-dual": primalDual,
  "primal-affine": primalAffine,
  "dual-affine": dualAffine,
  infeasible,
  "affine-scaling": affineScaling,
};

export type KindId = keyof typeof KINDS;
export const KIND_IDS = Object.keys(KINDS) as KindId[];

export const findKind = (text: string): KindId | undefined => KIND_IDS.find((id) => id === text.trim().toLowerCase());

export function readKind(text: string): KindId {
  const kind = findKind(text);
  if (!kind) throw new InputError(`There is no exercise “${shorten(text)}”. There are: ${KIND_IDS.join(", ")}.`);
  return kind;
}
