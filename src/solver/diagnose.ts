import type { Program } from "../problem/types";
import { smallestConflict } from "./conflict";
import { type FarConstraints, judgeNearFirst } from "./farConstraints";
import { findVertex } from "./tableau/feasible";
import { optimise } from "./tableau/optimise";
import { NONE, Simplex } from "./tableau/simplex";
import { relativeInterior } from "./tableau/support";
import { type Tableau, VALUE } from "./tableau/tableau";
import type { Optimal, Verdict, Witness } from "./verdict";

export type * from "./verdict";

export type Diagnosis = Verdict & FarConstraints;

/** The verdict on a problem, and which of the paper's assumptions hold. No constraint near `start` counts as far. */
export function diagnose(program: Program, onPivot?: () => void, start?: number[]): Diagnosis {
  const diagnosis = judgeNearFirst(program, (near) => judge(near, onPivot), start);
  if (diagnosis.status !== "infeasible") return diagnosis;
  const conflict = smallestConflict(program, diagnosis.conflict.constraints);
  return { ...diagnosis, conflict, far: diagnosis.far.filter((i) => !conflict.constraints.includes(i)) };
}

function judge(program: Program, onPivot?: () => void): Verdict {
  const { tableau, movable, dependent, conflict } = findVertex(program, onPivot);
  if (conflict) return { status: "infeasible", conflict: { constraints: conflict, smallest: false } };

  const { variables, objective } = tableau;
  const witness = (values: Float64Array): Witness => ({
    point: values.slice(0, variables),
    slack: values.slice(variables),
  });
  const lineColumns = tableau.columns((quantity) => quantity < variables);
  const rayColumn = optimise(tableau, program.objective, movable);
  const vertex = witness(tableau.read(VALUE));
  if (rayColumn !== NONE) {
    const uphill = Math.sign(tableau.at(objective, rayColumn));
    const ray = witness(tableau.read(rayColumn)).point.map((rate) => uphill * rate);
    return { status: "unbounded", point: vertex.point, ray };
  }

  const multipliers = new Float64Array(program.constraints.length);
  for (const c of tableau.columns((quantity) => quantity >= variables)) {
    multipliers[tableau.nonbasic[c] - variables] = 0 - tableau.at(objective, c);
  }

  // The optimal face is where every constraint with a positive multiplier stays tight.
  const priced = tableau.columns((quantity, c) => movable(quantity) && tableau.at(objective, c) < 0);
  const pinned = new Set(priced.map((c) => tableau.nonbasic[c]));
  const onFace = (quantity: number): boolean => movable(quantity) && !pinned.has(quantity);
  const inequalities = [...program.constraints.keys()].filter((i) => movable(variables + i));
  const interior = relativeInterior(tableau.clone(), movable);
  const faceRay = relativeInterior(recessionCone(tableau), onFace);

  return {
    status: "optimal",
    optimum: (program.objective.sense === "max" ? 1 : -1) * tableau.at(objective, VALUE) + 0,
    vertex,
    across: acrossFace(tableau.clone(), onFace),
    multipliers,
    interior: witness(interior),
    interiorGap: priced.reduce((gap, c) => gap - tableau.at(objective, c) * interior[tableau.nonbasic[c]], 0),
    face: witness(relativeInterior(tableau.clone(), onFace)),
    tight: inequalities.filter((i) => interior[variables + i] === 0),
    dependent,
    lines: lineColumns.map((c) => ({ variable: tableau.nonbasic[c], direction: witness(tableau.read(c)).point })),
    growing: inequalities.filter((i) => faceRay[variables + i] > 0),
    bounded: isBounded(tableau.clone(), movable),
  };
}

/** Goes as far from the vertex as the face allows, by raising the slacks that define the vertex. */
function acrossFace(tableau: Tableau, onFace: (quantity: number) => boolean): Optimal["across"] {
  const defining = new Set(tableau.nonbasic);
  tableau.sumIntoSpare((quantity) => defining.has(quantity) && onFace(quantity));
  const column = new Simplex(tableau, onFace).maximise(tableau.spare);
  const variablesOf = (c: number): Float64Array => tableau.read(c).slice(0, tableau.variables);
  return column === NONE ? { vertex: variablesOf(VALUE) } : { ray: variablesOf(column) };
}

/** The directions in which one can go on for ever: the same rows with no constants. */
function recessionCone(tableau: Tableau): Tableau {
  const cone = tableau.clone();
  for (let row = 0; row <= cone.spare; row++) cone.put(row, VALUE, [0, 0]);
  return cone;
}

function isBounded(tableau: Tableau, movable: (quantity: number) => boolean): boolean {
  tableau.sumIntoSpare(movable);
  return new Simplex(tableau, movable).maximise(tableau.spare) === NONE;
}
