import { recall, remember } from "./storage";
import { getState, setState } from "./store";

const THEME_KEY = "newton-paths-theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

const systemTheme = (): string => (prefersDark.matches ? "dark" : "light");

function applyTheme(theme = recall("localStorage", THEME_KEY) ?? systemTheme()): void {
  document.documentElement.dataset.theme = theme;
}

/** Switching back to the system's theme makes the page follow the system again. */
export function toggleTheme(): void {
  const theme = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
  remember("localStorage", THEME_KEY, theme === systemTheme() ? null : theme);
  applyTheme(theme);
}

/** Present outlasts the full screen, which a tablet leaves whenever a field gets the focus. */
export function togglePresenting(): void {
  const presenting = !getState().presenting;
  setState({ presenting });
  // Where full screen is refused, as on a phone or in a frame, the large layout still fills the window.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

/** The panels that a divider sizes. The styles read each one's share from `--<name>-share`. */
const DIVISIONS = ["sidebar", "region"] as const;

export type Division = (typeof DIVISIONS)[number];

/** In percent, and remembered on this device. Null gives the panel back to the layout. */
export function setShare(division: Division, percent: number | null): void {
  const share = percent && percent > 0 && percent < 100 ? `${percent.toFixed(2)}%` : null;
  document.documentElement.style.setProperty(`--${division}-share`, share);
  remember("localStorage", `newton-paths-${division}`, share);
}

export function startDisplay(): void {
  for (const each of DIVISIONS) setShare(each, parseFloat(recall("localStorage", `newton-paths-${each}`) ?? ""));
  applyTheme();
  prefersDark.addEventListener("change", () => applyTheme());
}
