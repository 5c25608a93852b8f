import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, runCommand, startServer } from "../support/command.js";

const LINK = "#start=4,0.5&mu0=10&v=1";
const { version } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));

/** Sends the path as it is written, where fetch would tidy it. */
const statusOf = (address, path) =>
  new Promise((resolve) =>
    get({ host: "127.0.0.1", port: new URL(address).port, path }, (response) => resolve(response.resume().statusCode)),
  );

test("solve prints a table, JSON or CSV, and flags override the link", () => {
  expect(runCommand(["solve", LINK]).stdout).toMatch(
    /^Optimum 29 at \(7, 5\)\nPoint: u = 7, v = 5\nShadow prices: .*\n\nprimal-affine: converged at step 17/,
  );
  expect(runCommand(["solve", LINK, "--csv"]).stdout).toMatch(/^method,step,objective/);
  const report = JSON.parse(runCommand(["solve", LINK, "--json", "--limit", "2", "--start", "1,1"]).stdout);
  expect(report.runs[0]).toMatchObject({ outcome: "step-limit", iterates: [{ point: [1, 1] }, {}, {}] });
});

test("any verdict exits with 0, and input that cannot be read with 1 and a plain message", () => {
  expect(runCommand(["solve", "-"], { input: "max u\nu >= 0" })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Unbounded"),
  });
  for (const [words, cause] of [
    [["solve", "no-such-file.lp"], "no such file"],
    [["solve", "#lp=max u;u<=1"], "cut off"],
    [["solve", "--lp", "max u;u<=*"], "Line 2, column 4"],
    [["solve", LINK, "--tau", "1"], "tau must be"],
    [["solve", LINK, "--phi", "mu-x"], "must vanish"],
    [["--colour"], "no option --colour"],
    [["--port", "high"], "--port must be"],
  ]) {
    const { status, stdout, stderr } = runCommand(words);
    expect([status, stdout, stderr.trim().split("\n")]).toEqual([1, "", [expect.stringContaining(cause)]]);
  }
});

test("the server gives out the build alone, and names a busy port", async () => {
  const { address, stop } = await startServer();
  try {
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await statusOf(address, "/")).toBe(200);
    for (const path of ["/../package.json", "/%2e%2e/package.json", "/assets/../../package.json", "/assets/"]) {
      expect(await statusOf(address, path)).toBe(404);
    }
    expect(runCommand(["--port", new URL(address).port])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("already in use"),
    });
  } finally {
    stop();
  }
});

test.describe("installed outside the checkout", () => {
  test.describe.configure({ timeout: 400_000 });
  let scratch;
  test.beforeEach(() => void (scratch = mkdtempSync(join(tmpdir(), "install-"))));
  test.afterEach(() => rmSync(scratch, { recursive: true }));

  const run = (cwd, program, ...words) =>
    execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

  /** Packing builds anew, which must not happen under the other tests' feet. */
  function copyOfTheProject() {
    const copy = join(scratch, "project");
    cpSync(ROOT, copy, {
      recursive: true,
      filter: (path) => !/^(node_modules|dist.*|test-results|\.git)$/.test(relative(ROOT, path)),
    });
    return copy;
  }

  async function expectItWorks(source) {
    const home = join(scratch, "home");
    mkdirSync(home);
    writeFileSync(join(home, "package.json"), "{}");
    run(home, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
    const npx = (...words) => run(home, "npx", "--no", "--", "newton-paths", ...words);
    expect(npx("--version").trim()).toBe(version);
    expect(npx("--help")).toContain("--port");
    expect(JSON.parse(npx("solve", LINK, "--json")).optimum).toBe(29);
    expect(existsSync(join(home, "node_modules/newton-paths/dist-single/index.html"))).toBe(true);
    const { address, stop } = await startServer(join(home, "node_modules/newton-paths/dist-cli/newton-paths.js"));
    try {
      const [, script] = /src="\.(\/assets\/.*?)"/.exec(await (await fetch(address)).text());
      expect(await statusOf(address, script)).toBe(200);
    } finally {
      stop();
    }
  }

  test("from npm pack's tarball", async () => {
    const project = copyOfTheProject();
    symlinkSync(`${ROOT}node_modules`, join(project, "node_modules"), "junction");
    run(project, "npm", "pack", "--pack-destination", scratch);
    await expectItWorks(
      join(
        scratch,
        readdirSync(scratch).find((name) => name.endsWith(".tgz")),
      ),
    );
  });

  test("from a git URL", async () => {
    const project = copyOfTheProject();
    run(project, "git", "init");
    run(project, "git", "add", ".");
    run(
      project,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=",
      "-c",
      "commit.gpgsign=false",
      "commit",
      "-m",
      "test",
    );
    await expectItWorks(`git+${pathToFileURL(project)}`);
  });
});
