import { ARROW_KEYS } from "../plot/pointer";

const GROUPS = "[data-roving]";
const ITEMS = "[data-term]:not(button, button *, svg *)";

function itemsOf(group: Element): HTMLElement[] {
  return [...group.querySelectorAll<HTMLElement>(ITEMS)].filter((item) => item.offsetParent);
}

/** A key to a picture is one stop for Tab, and the arrow keys go along its entries. */
export function roveAlongKeys(event: KeyboardEvent): void {
  if (event.key === "Tab") {
    for (const group of document.querySelectorAll(GROUPS)) {
      const items = itemsOf(group);
      const stop = items.find((item) => item === event.target) ?? items[0];
      items.forEach((item) => (item.tabIndex = item === stop ? 0 : -1));
    }
  }
  const move = ARROW_KEYS[event.key]?.x;
  const group = move ? (event.target as Element).closest?.(GROUPS) : null;
  if (!move || !group) return;
  const items = itemsOf(group);
  const index = items.indexOf(event.target as HTMLElement);
  if (index < 0) return;
  event.stopPropagation();
  event.preventDefault();
  items.at((index + move) % items.length)!.focus();
}

/** After a click on an entry the arrow keys must go on stepping, so a press takes the stops away again. */
export function stopRoving(): void {
  for (const group of document.querySelectorAll(GROUPS)) {
    for (const item of group.querySelectorAll(ITEMS)) item.removeAttribute("tabindex");
  }
}
