import { isNewton, type MethodId, methodOf, nameOf, OWN_PATH_ID, PAPER_IDS, RIVAL_IDS } from "../../methods/list";
import type { Scenario } from "../../scenario/scenario";
import { subscript } from "../../words/format";

/** One line of an experiment's pictures: a method, with any settings of its own. */
export interface Contender {
  /** Its name in the report, and in `against`. */
  id: string;
  name: string;
  method: MethodId;
  settings: Partial<Scenario>;
  /** Above 0 where it must be told from another contender with the same method. */
  variant: number;
}

const plain = (method: MethodId): Contender => ({ id: method, name: nameOf(method), method, settings: {}, variant: 0 });

export const PAPER_CONTENDERS = PAPER_IDS.map(plain);

/** The two textbook rules run on f beside the rule in use, so that one picture can have them all. */
export const OPTIONAL_CONTENDERS: Contender[] = [
  {
    id: "short-steps",
    name: "Short steps",
    method: "primal-dual",
    settings: { schedule: "short", steps: "separate", theta: 1 },
    variant: 1,
  },
  {
    id: "long-steps",
    name: "Long steps",
    method: "primal-dual",
    settings: { schedule: "gap", steps: "wide" },
    variant: 2,
  },
  ...RIVAL_IDS.map(plain),
];

export function ownContender(phi: string, k: number, all: string[]): Contender {
  const [id, name] = [
    k > 0 ? `${OWN_PATH_ID}-${k + 1}` : OWN_PATH_ID,
    `Your φ${all.length > 1 ? subscript(k + 1) : ""}`,
  ];
  return { id, name, method: OWN_PATH_ID, settings: { phi }, variant: k };
}

/** Whether its steps solve no linear system, and so cost far less than Newton's. */
export function hasCheapSteps({ method }: Contender): boolean {
  return !isNewton(method) && !methodOf(method).scalesBy && !methodOf(method).startsInside;
}

/** What it needs that the others must do without. The work of finding that is in no count. */
export function headStartOf({ method }: Contender): string | null {
  if (isNewton(method)) return null;
  const { startsInside, hasMultipliers } = methodOf(method);
  if (hasMultipliers) return startsInside ? "a point inside" : null;
  return startsInside ? "a point inside and the optimum’s value" : "a ball that holds the optimum";
}
