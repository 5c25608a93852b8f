import { type MethodId, nameOf } from "../../methods/list";
import { stepsOf } from "../../solution/summary";
import { lastStep } from "../../state/playback";
import { getState } from "../../state/store";

/** What can be exported: one figure of the page, or the contour panels together. */
export interface PageFigure {
  name: string;
  element: HTMLElement;
}

export function figuresOnPage(): PageFigure[] {
  return [...document.querySelectorAll<HTMLElement>("figure, .contour-row:not(.of-1)")]
    .filter((element) => element.querySelector("svg.plot")?.getBoundingClientRect().width)
    .map((element) => ({ name: element.getAttribute("aria-label") ?? "All contour panels", element }));
}

export function methodsDrawn({ element }: PageFigure): MethodId[] {
  const drawn = [...element.querySelectorAll<SVGElement>(".plot [data-method]")];
  return [...new Set(drawn.map(({ dataset }) => dataset.method as MethodId))];
}

/** The figures that are the same at every step. */
export const TIMELESS = ".maps, .experiment";

/** Where the longest run that the figure draws ends. */
export function lastStepIn(figure: PageFigure): number {
  if (figure.element.matches(TIMELESS)) return 0;
  const [state, methods] = [getState(), methodsDrawn(figure)];
  const runs = state.solution?.runs.filter(({ method }) => methods.includes(method)) ?? [];
  return runs.length > 0 ? Math.max(...runs.map(stepsOf)) : lastStep(state);
}

/** What the figure shows, with what only the page's controls would tell. */
export function subjectOf(figure: PageFigure): string {
  const { name, element } = figure;
  if (element.matches(".maps")) return element.querySelector("option:checked")!.textContent!;
  if (!element.matches(".region-panel"))
    return element.querySelector<HTMLElement>("[data-subject]")?.dataset.subject ?? name;
  const region = element.querySelector("figcaption")!.textContent!.startsWith("The multipliers’")
    ? "The multipliers’ region"
    : name;
  const surface = element.querySelector<HTMLElement>(".surface-lens");
  if (surface) return `${region} ${surface.dataset.subject}`;
  if (!element.querySelector(".rescaled")) return region;
  const seer = element.querySelector<HTMLSelectElement>(".scaled-key select")?.value as MethodId | undefined;
  return `${region} as ${seer ? nameOf(seer) : "each method"} sees it`;
}

export function fileStemOf({ name }: PageFigure): string {
  return name.toLowerCase().replace("φ", "phi").replaceAll(" ", "-");
}
