import { methodOf, OWN_PATH_ID, RIVAL_IDS, type RivalId } from "../methods/list";
import { LENGTH_RULES, TARGET_RULES } from "../rules/list";
import { EXPERIMENT_LIMITS, USUAL_INSTANCES } from "../solution/experiments/experiment";
import { FAMILY_IDS } from "../solution/experiments/families/list";
import { KIND_IDS } from "../teaching/exercises/kinds/list";

const oneOf = (options: string[]): string => `${options.slice(0, -1).join(", ")} or ${options.at(-1)}`;

function ownSettingLine(id: RivalId): string[] {
  const { setting } = methodOf(id);
  if (!setting) return [];
  const values = setting.options.map(([value]) => value);
  return [`${`  --${setting.key} ${values[0]}`.padEnd(22)} ${setting.label.toLowerCase()} of ${id}: ${oneOf(values)}`];
}

export const HELP = `Newton Paths: three interior-point methods, side by side.

Usage
  newton-paths [--port N]        serve the app on this computer (port 4280; 0 takes any free one)
  newton-paths solve FILE|LINK   solve typed text, LP, MPS or another notation, a report or a link; - reads standard input
  newton-paths experiment        run the methods over a family of problems, or the experiment of a link
  newton-paths class LIST        write a question sheet, a solution sheet and the answers for a class list
  newton-paths --help | --version

A lecture, as a Markdown file or a link
  --scene N   the scene to solve; by default the one that the page would open on

Output of solve (a table by default)
  --json    the full report
  --csv     one line per iterate
  --latex   a LaTeX document with each method's tables
  --sheet K a LaTeX solution sheet: the working of the first K steps, for example with
            --method primal-dual, --letters x,p,s or --decimals 1

Settings of solve (the link's keys; a flag overrides the link)
  --lp TEXT            the problem itself, with ; between lines, in place of a file
  --from txt           read --lp as a file with this extension, in whatever notation it has
  --start 4,0.5        one value per variable, in the order of their names, or path for the centre for mu0
  --mu0 10             starting barrier
  --infeasible 1       keep the start, slacks and multipliers as given, even if they do not fit
  --slacks 1,2,3       with --infeasible 1, one value per pair or one for all
  --multipliers 1,2,3  one value per pair, or with --infeasible 1 one for all
  --y 0,0              one value per equality, or one for all; in standard form the multipliers follow
  --sigma 0.3          barrier reduction, from 0 to 1
  --theta 1            step size, above 0
  --tau 0.9            fraction to the boundary, between 0 and 1
  --beta 0.4           how near its target --schedule inner must come, between 0 and 1
  --gamma 0.1          the least product over the mean for --steps wide, between 0 and 1
  --schedule gap       ${oneOf(Object.keys(TARGET_RULES))}
  --steps separate     ${oneOf(Object.keys(LENGTH_RULES))}
  --side primal        primal or dual
  --tol 1e-8           stopping tolerance
  --limit 200          most steps, up to 10000
  --phi FORMULA        a formula in x, s and mu, run as the method "${OWN_PATH_ID}"
  --compare LIST       any of ${RIVAL_IDS.join(",")}
${RIVAL_IDS.flatMap(ownSettingLine).join("\n")}

An exercise, for solve or class
  --exercise KIND        ${oneOf(KIND_IDS)}
  --seed 2207            for solve: any text, such as a student's number

A class list, as CSV or text (class also takes --letters, --decimals and --title)
  --column 2             the seeds' column, by its number or head; 2,1 joins two
  --out FOLDER           where the three files go; by default this one

An experiment (it takes those settings too, and --json or --csv for every run with its link)
  --family random        ${oneOf(FAMILY_IDS)}
  --sizes 2,4,8          numbers of variables, or of a polygon's sides
  --instances ${String(USUAL_INSTANCES).padEnd(10)} problems of each size
  --seed 1               any text
  --phi FORMULA          up to ${EXPERIMENT_LIMITS.phis} times
  --against LIST         as --compare, and also short-steps and long-steps
  --tune                 give each method its own best sigma

The exit status is 0 for any verdict, and 1 for input that cannot be read.
`;
