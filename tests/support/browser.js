import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const CHROME_NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome"];
const CHROME_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map(
    (key) => `${process.env[key]}\\Google\\Chrome\\Application\\chrome.exe`,
  ),
];

export function findProgram(names, places = []) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [...names.flatMap((name) => folders.map((folder) => join(folder, name))), ...places].find(existsSync);
}

/** The Chromium that ships inside an npm package, with the libraries that a bare Linux lacks. */
async function packagedChromium() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("No browser was found. Install Chrome or Chromium, or set BROWSER_PATH to one.");
  }
  const { default: chromium } = await import("@sparticuz/chromium");
  // The package unpacks its libraries only on AWS Lambda, and does not export the function that does it.
  const entry = import.meta.resolve("@sparticuz/chromium");
  const { inflate } = await import(new URL("lambdafs.js", entry).href);
  const libraries = await inflate(fileURLToPath(new URL("../../bin/al2023.tar.br", entry)));
  const env = {
    LD_LIBRARY_PATH: [join(libraries, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  return { executablePath: await chromium.executablePath(), env };
}

/** Playwright's launch options: BROWSER_PATH, then the machine's own Chrome or Chromium, then the packaged one. */
export async function launchOptions() {
  const setting = process.env.BROWSER_PATH;
  const executablePath = setting === "packaged" ? undefined : setting || findProgram(CHROME_NAMES, CHROME_PLACES);
  const browser = executablePath ? { executablePath } : await packagedChromium();
  // No result may depend on the fonts that the machine has.
  const FONTCONFIG_FILE = fileURLToPath(new URL("fonts.conf", import.meta.url));
  return { ...browser, env: { ...process.env, ...browser.env, FONTCONFIG_FILE } };
}
