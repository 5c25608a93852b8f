import { InputError } from "../inputError";
import type { Notation } from "./notation";

function refused(name: string, mark: RegExp, howToExport: string): Notation {
  return {
    name,
    recognises: (text) => mark.test(text),
    read() {
      throw new InputError(
        `This is ${name} code, which cannot be run here. ${howToExport}, and open that file.`,
        undefined,
        "unsupported",
      );
    },
  };
}

/** Modelling languages that only their own tools can evaluate. */
export const REFUSED = [
  refused(
    "JuMP",
    /^[ \t]*(?:(?:\w+ *= *)?@(?:variable|objective|constraint)s?[( ]|using +JuMP\b)/m,
    'Export an LP file with write_to_file(model, "model.lp")',
  ),
  refused(
    "GAMS",
    /^[ \t]*(?:solve +\w+ +(?:using|m(?:ax|in)\w* +\w+ +using) |[\w(), ]{1,80}\.\.[^;]{1,999}=[lge]=)/im,
    "Export an LP file with the CONVERT solver: put “CplexLP model.lp” in convert.opt, run with “lp=convert optfile=1”",
  ),
  refused(
    "R's lpSolve",
    /^[^#\n]*\b(?:(?:library|require) *\( *["']?lpSolve|lpSolve(?:API)?::|make\.lp *\(|lp *\( *(?:direction *= *)?["']m(?:ax|in))/m,
    'Build the model with lpSolveAPI, export it with write.lp(model, "model.mps", "freemps")',
  ),
  refused("OPL", /^[ \t]*dvar +(?:float|int|boolean)\b/m, "Export an LP file with “oplrun -e model.lp model.mod”"),
  refused("ZIMPL", /^[ \t]*subto +\w+ *:/m, "Export an LP file with “zimpl model.zpl”"),
  refused("PuLP", /^[^\\#\n]*\bLp(?:Problem|Variable)[(.]/m, 'Export an LP file with problem.writeLP("model.lp")'),
  refused(
    "Pyomo",
    /^[^\\#\n]*\b(?:Concrete|Abstract)Model\(/m,
    'Export an LP file with model.write("model.lp", io_options={"symbolic_solver_labels": True})',
  ),
  refused("gurobipy", /^[ \t]*(?:import|from) +gurobipy\b/m, 'Export an LP file with model.write("model.lp")'),
];
