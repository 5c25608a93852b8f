import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = `${ROOT}dist-cli/newton-paths.js`;

/** Playwright forces colour on its workers, which Node may warn about on standard error. */
const env = { ...process.env, FORCE_COLOR: undefined };

export function runCommand(words, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...words], { env, encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export const reportFor = (link) => JSON.parse(runCommand(["solve", link, "--json"]).stdout);

/** Serves the build on a free port, and gives the address that the command prints. */
export function startServer(command = COMMAND) {
  const server = spawn(process.execPath, [command, "--port", "0"], { env, stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (line) => resolve({ address: /http:\S+/.exec(line)[0], stop: () => server.kill() }));
    server.once("exit", (status) => reject(new Error(`The server ended with status ${status}.`)));
  });
}
