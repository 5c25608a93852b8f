import react from "@vitejs/plugin-react";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { build } from "vite";
import { host } from "../bench/host.js";
import { addMethods } from "../support/addedMethods/plugin.js";
import { ROOT } from "../support/command.js";
import { drive, expect, hexagon, test } from "./app";

const built = (options) =>
  build({
    root: ROOT,
    configFile: false,
    logLevel: "error",
    plugins: [addMethods(), react()],
    worker: { plugins: () => [addMethods()] },
    ssr: { noExternal: true },
    build: options,
  });

test("a Newton method and a rival, added as one file each, appear in the page", async ({ page }, info) => {
  await built({ outDir: info.outputPath("site") });
  // This build has no service worker to register.
  writeFileSync(info.outputPath("site/sw.js"), "");
  const server = await host(info.outputPath("site"));
  const app = drive(page, server.address);
  await app.open(hexagon("compare=cautious"));
  await expect(page.getByRole("figure", { name: "Contours of k" })).toContainText("k = log(μ/xs)");
  const trail = (method) => app.region.locator(`[data-method=${method}]`);
  await expect(trail("logarithmic")).toHaveCSS("color", "rgb(18, 52, 86)");
  await page.evaluate(() => (document.documentElement.dataset.theme = "dark"));
  await expect(trail("cautious")).toHaveCSS("color", "rgb(254, 220, 186)");

  const halves = await app.iterates("cautious");
  await page.getByText("Compare with other methods").click();
  await page.getByRole("combobox", { name: "Share of the way" }).selectOption("A quarter");
  await expect(page).toHaveURL(/share=quarter/);
  await expect.poll(() => app.iterates("cautious")).not.toEqual(halves);

  await app.open(hexagon("tab=theorems&method=logarithmic"));
  await expect(page.locator(".this-step")).toContainText("k(x,s)=log");
  server.stop();
});

// eslint-disable-next-line no-empty-pattern -- Playwright reads a test's needs from this pattern.
test("the command runs them too, and takes the rival's setting as a flag", async ({}, info) => {
  const output = { codeSplitting: false, entryFileNames: "command.mjs" };
  await built({ ssr: "src/cli/main.ts", outDir: info.outputPath("cli"), rolldownOptions: { output } });
  const command = (...words) => String(execFileSync(process.execPath, [info.outputPath("cli/command.mjs"), ...words]));
  const runOf = (method, ...flags) =>
    JSON.parse(command("solve", hexagon(), "--json", ...flags)).runs.find((run) => run.method === method);
  const pointsOf = (...words) => runOf(...words).iterates.flatMap(({ point }) => Object.values(point));
  const closeTo = (values) => values.map((value) => expect.closeTo(value, 6));

  expect(command("--help")).toMatch(/--share half +share of the way of cautious: half or quarter/);
  expect(pointsOf("logarithmic")).toEqual(closeTo(pointsOf("custom", "--phi", "log(mu/(x*s))")));
  expect(pointsOf("cautious", "--compare", "cautious", "--share", "quarter")).toEqual(
    pointsOf("affine-scaling", "--compare", "affine-scaling", "--tau", "0.25"),
  );
});
