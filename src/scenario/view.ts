import { type MethodId, NEWTON_IDS, PAPER_IDS } from "../methods/list";
import type { Box } from "../geometry/box";
import { type Camera, HOME_CAMERA } from "../geometry/camera";
import type { Letters } from "./letters";
import type { Scenario } from "./scenario";
import type { Trace } from "./trace";

export const LAYERS = [
  "path",
  "levels",
  "barrier",
  "dikin",
  "directions",
  "neighbourhood",
  "forces",
  "shadows",
] as const;
export const LENSES = ["whole", "follow", "scaled", "surface"] as const;
export const HEIGHTS = ["barrier", "gap"] as const;
export const SPEEDS = [0.25, 0.5, 1, 2, 4];
export const TABS = ["convergence", "step", "theorems", "maps", "experiments", "table"] as const;
export const CHARTS = ["gap", "centrality", "lengths", "products", "residuals", "barrier", "potential"] as const;
export const MAPS = [
  "sigma-theta",
  "sigma-tau",
  "theta-tau",
  "sigma-beta",
  "beta-theta",
  "sigma-gamma",
  "gamma-theta",
  "start",
  "winner",
] as const;
export const PANELS = ["region", "inspector", "contours", ...NEWTON_IDS] as const;
/** What `show` can put on screen. A lecture's caption is always there, so naming it alone shows nothing else. */
export const PARTS = [
  ...(["region", "inspector", "contours", "steps", "mu", "sentence", "pairs", "tools", "problem", "verdict"] as const),
  ...(["theta", "sigma", "tau", "mu0", "beta", "gamma", "rule", "settings", "methods", "caption"] as const),
];

export type Part = (typeof PARTS)[number];
export type Layer = (typeof LAYERS)[number];
export type Lens = (typeof LENSES)[number];
export type MapKind = (typeof MAPS)[number];
export type Panel = (typeof PANELS)[number];

/** What a link holds besides the scenario, so that it reopens what its sender saw. Null stands for "automatic". */
export interface View {
  step: number;
  /** The number of the inequality whose pair the contour panels show. */
  pair: number | "all" | null;
  axes: "linear" | "log" | null;
  layers: Layer[];
  lens: Lens;
  /** What the surface lens raises over the region. */
  height: (typeof HEIGHTS)[number];
  /** Methods that run but are not drawn. With "all", the central path stands alone. */
  hide: (MethodId | "all")[];
  /** Where the bead is on the path that stands alone. */
  mu: number | null;
  /** Whether nothing is drawn beyond the current iterate. */
  reveal: boolean;
  /** How many times faster than usual the steps are shown. */
  speed: number;
  layout: "overlay" | "split";
  space: "sketch" | "multipliers";
  /** The part of the space that the region view shows. */
  frame: Box | null;
  camera: Camera;
  /** The two variables that a problem in more than three dimensions is projected on. */
  project: string[];
  tab: (typeof TABS)[number];
  chart: (typeof CHARTS)[number];
  map: MapKind;
  /** The experiment, as bare text: `solution/experiments` reads it, and loads only when it is wanted. */
  family: string;
  sizes: string;
  instances: string;
  seed: string;
  against: string | null;
  phis: string | null;
  tune: boolean;
  /** Whether the experiment shows its performance profile, and not the steps' growth. */
  profile: boolean;
  /** The method that the table and the step's formulas are about. */
  method: MethodId;
  /** How the working and its sheet write x, y and s, and whether simple fractions are written as decimals. */
  letters: Letters;
  decimals: boolean;
  /** Whether This step hides its working, and asks for the user's numbers. */
  check: boolean;
  /** The kind of exercise that `seed` chooses from, as bare text: `teaching/exercises` reads it. */
  exercise: string;
  enlarge: Panel | null;
  /** The panels and controls that are on screen. None stands for all. */
  show: Part[];
  title: string;
  note: string;
  embed: boolean;
  traces: Trace[];
  /** The user's own values of the settings that the chosen rule has overridden. Leaving the rule puts them back. */
  restore: Partial<Scenario>;
}

export const DEFAULT_VIEW: View = {
  step: 0,
  pair: null,
  axes: null,
  layers: ["path", "shadows"],
  lens: "follow",
  height: "barrier",
  hide: [],
  mu: null,
  reveal: false,
  speed: 1,
  layout: "overlay",
  space: "sketch",
  frame: null,
  camera: HOME_CAMERA,
  project: [],
  tab: "convergence",
  chart: "gap",
  map: "sigma-theta",
  family: "random",
  sizes: "",
  instances: "",
  seed: "1",
  against: null,
  phis: null,
  tune: false,
  profile: false,
  method: PAPER_IDS[0],
  letters: "x,y,s",
  decimals: false,
  check: false,
  exercise: "",
  enlarge: null,
  show: [],
  title: "",
  note: "",
  embed: false,
  traces: [],
  restore: {},
};

/** Ways of looking. A change to one of these is no undo step, and Undo leaves it as it is. Any other key is an edit. */
const NAVIGATION = [
  "step",
  "pair",
  "axes",
  "layers",
  "lens",
  "hide",
  "mu",
  "reveal",
  "speed",
  "layout",
  "space",
  "height",
  "frame",
  "camera",
  "project",
  "tab",
  "chart",
  "map",
  "profile",
  "method",
  "letters",
  "decimals",
  "check",
  "enlarge",
  "embed",
] satisfies (keyof View)[];

export type Navigation = Pick<View, (typeof NAVIGATION)[number]>;

export function isNavigation(key: string): boolean {
  return (NAVIGATION as string[]).includes(key);
}
