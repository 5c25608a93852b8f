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

export function togglePresenting(): void {
  const presenting = !getState().presenting;
  setState({ presenting });
  // Where full screen is refused, as on a phone or in a frame, the large layout still fills the window.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function startDisplay(): void {
  applyTheme();
  prefersDark.addEventListener("change", () => applyTheme());
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || setState({ presenting: false }));
}
