import { checkCount } from "../../checkLimits";
import { InputError } from "../../inputError";
import { compareNames, factorsOf } from "../../names";
import { quote } from "../../source";
import type { Problem, Row } from "../../types";
import type { Draft, Statement } from "../5-statements/draft";
import { coefficientOf, CONSTANT, type Linear } from "../linear";
import { expand, findFamilies } from "./families";
import { noteTypos } from "./typos";

function checkNames(draft: Draft, keys: string[]): void {
  const { source, names, objective } = draft;
  if (keys.length === 0) throw new InputError("The problem has no variables. Write an objective such as max 3x + 5y.");
  checkCount("variables", keys.length);
  const all = new Set(keys);
  for (const key of keys) {
    const { shown, at, declared } = names.get(key)!;
    const factors = declared ? null : factorsOf(key, all);
    if (factors) {
      const cause = `${quote(shown)} looks like ${factors.join(" times ")}, which is not linear.`;
      source.fail(`${cause} If it is one variable, add the line “var ${shown}”.`, at);
    }
  }
  const namesake = objective?.name && names.get(objective.name.key);
  if (namesake && namesake.shown === objective.name!.text && !objective.form.has(objective.name!.key)) {
    const cause = `${quote(namesake.shown)} names the objective and is used here as a variable.`;
    source.fail(`${cause} Rename one of them, or write the objective's terms out.`, namesake.at);
  }
}

/** Puts the variables in order and turns the statements into rows. */
export function assemble(draft: Draft): Problem {
  const { source, objective } = draft;
  if (!objective) throw new InputError("The objective is missing. Start with a line such as max 3x + 5y.");
  const families = findFamilies(draft);
  const keys = [...draft.names.keys()].filter((key) => !families.has(key)).sort(compareNames);
  checkNames(draft, keys);
  const coefficientsOf = (form: Linear): number[] => keys.map((key) => coefficientOf(form, key));

  const constraints: Problem["constraints"] = [];
  const counts = { inequalities: 0, equalities: 0 };
  function add({ coefficients, relation, rhs }: Row, { span, label }: Statement): void {
    const what = relation === "=" ? "equalities" : "inequalities";
    checkCount(what, (counts[what] += span.times ?? 1), () => source.place(span.start));
    const row = { coefficients, relation, rhs, ...(label !== undefined && { label }), span };
    if (!span.times) constraints.push(row);
    else for (let copy = 0; copy < span.times; copy++) constraints.push({ ...row, copy });
  }
  for (const statement of draft.statements) {
    if (statement.kind === "rows") {
      for (const { form, relation } of statement.rows) {
        add({ coefficients: coefficientsOf(form), relation, rhs: 0 - coefficientOf(form, CONSTANT) }, statement);
      }
    } else if (statement.conditions.length > 0) {
      for (const subject of statement.subjects) {
        for (const key of expand(subject, statement, keys, families, draft)) {
          for (const { relation, value } of statement.conditions) {
            add({ coefficients: keys.map((other) => Number(other === key)), relation, rhs: value }, statement);
          }
        }
      }
    }
  }

  const { sense, form, span, repeat } = objective;
  const problem: Problem = {
    variables: keys.map((key) => draft.names.get(key)!.shown),
    objective: { sense, coefficients: coefficientsOf(form), constant: coefficientOf(form, CONSTANT), span, repeat },
    constraints,
    notes: source.notes,
    offers: source.offers,
  };
  const typos = noteTypos(draft, keys, problem);
  return typos.length > 0 ? { ...problem, typos } : problem;
}
