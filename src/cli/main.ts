import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { InputError, messageOf } from "../problem/inputError";
import { SCENARIO_KEYS, VIEW_KEYS } from "../scenario/link/keys";
import { withoutControls } from "../words/format";
import { classCommand } from "./classCommand";
import { experimentCommand } from "./experimentCommand";
import { HELP } from "./help";
import { serve } from "./serve";
import { solveCommand } from "./solveCommand";

const CLASS_FLAGS = ["column", "out"];
const VALUE_FLAGS = [
  "port",
  "scene",
  "sheet",
  ...CLASS_FLAGS,
  ...Object.keys(SCENARIO_KEYS),
  ...Object.keys(VIEW_KEYS),
];

/** Joins each flag to its value, or `--start -1,2` would be read as two flags. `--tune` may stand alone. */
function joinValues(words: string[]): string[] {
  const joined: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const takesValue = VALUE_FLAGS.some((name) => words[i] === `--${name}`) && !(words[i + 1] ?? "--").startsWith("--");
    joined.push(takesValue ? `${words[i]}=${words[++i]}` : words[i] === "--tune" ? "--tune=1" : words[i]);
  }
  return joined;
}

async function main(words: string[]): Promise<void> {
  const { values, positionals, tokens } = parseArgs({
    args: joinValues(words),
    allowPositionals: true,
    tokens: true,
    options: {
      ...Object.fromEntries(VALUE_FLAGS.map((name) => [name, { type: "string" as const }])),
      json: { type: "boolean" },
      csv: { type: "boolean" },
      latex: { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  const { help, version: wantsVersion, port, ...flags } = values as Record<string, string | boolean | undefined>;
  const [command = "serve", ...inputs] = positionals;
  if (help) return void process.stdout.write(HELP);
  if (wantsVersion) return console.log(version);
  if (command === "class") return classCommand(inputs, flags);
  const ofClass = CLASS_FLAGS.find((name) => name in flags);
  if (ofClass) throw new InputError(`--${ofClass} goes with newton-paths class.`);
  if (command === "solve") return solveCommand(inputs, flags);
  if (command === "experiment") {
    const phis = tokens.flatMap((token) =>
      token.kind === "option" && token.rawName === "--phi" ? (token.value ?? "") : [],
    );
    return experimentCommand(inputs, { ...flags, phi: undefined, ...(phis.length > 0 && { phis: phis.join("|") }) });
  }
  if (command !== "serve" || inputs.length > 0) {
    throw new InputError(`“${positionals.join(" ")}” is not a command. See newton-paths --help.`);
  }
  const [stray] = Object.keys(flags);
  if (stray) throw new InputError(`--${stray} goes with newton-paths solve.`);
  await serve(port as string | undefined);
}

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  const unknownFlag = /^Unknown option '(.*?)'/.exec(messageOf(error))?.[1];
  const message = unknownFlag ? `There is no option ${unknownFlag}. See newton-paths --help.` : messageOf(error);
  console.error(`newton-paths: ${withoutControls(message)}`);
  process.exitCode = 1;
});
