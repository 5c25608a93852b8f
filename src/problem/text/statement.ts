import type { Relation } from "../types";
import type { Cursor } from "./cursor";
import type { Condition, Draft, Subject } from "./draft";
import { readLabel, skipNumbering } from "./lead";
import { addInto, checkFinite, coefficientOf, CONSTANT, firstVariable, single, type Linear } from "./linear";
import { listLength, readSubjects, takeList } from "./subjects";
import { is, type Indices, type Quality } from "./token";

/** One side of a comparison: lone variables, a linear form, or ±∞. */
type Side = { at: number; subjects?: Subject[]; form?: Linear; infinite?: number };
interface Chain {
  sides: Side[];
  relations: Relation[];
}

const FLIPPED: Record<Relation, Relation> = { "<=": ">=", ">=": "<=", "=": "=" };
const AFTER_QUALITY = /^(sign|numbers?|valued|values?|constraints?|restrictions?|conditions?)$/;
const CONDITIONS: Record<Quality, Condition[]> = {
  free: [],
  integer: [],
  nonnegative: [{ relation: ">=", value: 0 }],
  nonpositive: [{ relation: "<=", value: 0 }],
  binary: [
    { relation: ">=", value: 0 },
    { relation: "<=", value: 1 },
  ],
};

const isConstant = (side: Side): boolean => !side.subjects && !(side.form && firstVariable(side.form));

function readRelation(cursor: Cursor): Relation {
  const { text, start } = cursor.next();
  if (text === "!=") cursor.source.fail("“Not equal” is not linear. Expected <=, >= or =.", start);
  if (text !== "<" && text !== ">") return text as Relation;
  cursor.source.note("A linear program has no strict inequalities, so < is read as ≤ and > as ≥.");
  return `${text}=`;
}

function readValue(cursor: Cursor, draft: Draft): Side {
  const at = cursor.peek().start;
  const signed = cursor.at("+", "-");
  if (cursor.peek(signed ? 1 : 0).kind !== "infinity") return { at, form: draft.readLinear(cursor) };
  const infinite = cursor.at("-") ? -Infinity : Infinity;
  cursor.index += signed ? 2 : 1;
  return { at, infinite };
}

/** After a relation, a comma may go on with a list, as in `0 <= x, y <= 4`, or start the next statement. */
function readLaterSide(cursor: Cursor, { sides, relations }: Chain, draft: Draft): Side {
  const { start: at, key } = cursor.peek();
  let length = listLength(cursor);
  if (length === 0) return readValue(cursor, draft);
  if (length > 1) {
    const after = cursor.peek(length);
    const repeats = cursor.tokens.slice(cursor.index + 1, cursor.index + length).some((token) => token.key === key);
    const closesBound = after.kind === "relation" && after.text[0] === relations[0][0] && relations[0] !== "=";
    const isList =
      sides.length === 1 &&
      isConstant(sides[0]) &&
      !repeats &&
      (closesBound || !is(after, "relation", "quality", "is", "in"));
    if (!isList) length = 1;
    else if (closesBound)
      draft.source.noteOn(at, cursor.peek(length - 1).end, "is read as a list, with both bounds on each");
  }
  return { at, subjects: takeList(cursor, length, draft) };
}

function readChain(cursor: Cursor, first: Side, draft: Draft): Chain {
  const chain: Chain = { sides: [first], relations: [] };
  if (cursor.at("is") && cursor.peek(1).kind === "relation") cursor.next();
  while (cursor.at("relation")) {
    const at = cursor.peek().start;
    const relation = readRelation(cursor);
    if (relation !== "=" && chain.relations.includes(FLIPPED[relation])) {
      draft.source.fail(
        "The signs of a double bound must point the same way. Put a comma between two constraints.",
        at,
      );
    }
    chain.relations.push(relation);
    const side = readLaterSide(cursor, chain, draft);
    if (!side.infinite && !chain.sides[chain.sides.length - 1].infinite) draft.count(relation, at);
    else if (chain.relations.length > 2) cursor.expected("a finite number");
    chain.sides.push(side);
  }
  return chain;
}

/** The condition "… (relation) side", or none where an infinite side makes it always true. */
function conditionsFrom(relation: Relation, side: Side, draft: Draft): Condition[] {
  if (!isConstant(side)) draft.source.fail("Expected a number as the bound.", side.at);
  if (side.form) return [{ relation, value: coefficientOf(side.form, CONSTANT) }];
  if (relation !== (side.infinite === Infinity ? "<=" : ">="))
    draft.source.fail("No number meets this infinite bound.", side.at);
  return [];
}

function readQuality(cursor: Cursor, draft: Draft): Condition[] {
  const { text, start, end } = cursor.next();
  if (text === "integer" || text === "binary") {
    draft.source.note("Integer and binary variables are relaxed: they may take fractional values.");
  }
  if (/^(posi|nega)tive$/i.test(draft.source.text.slice(start, end)))
    draft.source.noteOn(start, end, "is read as allowing 0");
  if (cursor.at("in") && cursor.peek(1).key === "sign") cursor.next();
  while (AFTER_QUALITY.test(cursor.peek().key) && !draft.known.has(cursor.peek().key)) cursor.next();
  return CONDITIONS[text as Quality];
}

function readInterval(cursor: Cursor, draft: Draft): Condition[] {
  cursor.next();
  if (!cursor.at("(") || cursor.peek().text === "{") cursor.expected("R or an interval such as [0, 4]");
  cursor.next();
  const lower = conditionsFrom(">=", readValue(cursor, draft), draft);
  if (!cursor.take(",")) cursor.expected("a comma");
  const upper = conditionsFrom("<=", readValue(cursor, draft), draft);
  if (!cursor.take(")")) cursor.expected("“]”");
  return [...lower, ...upper];
}

/** Reads what may follow variables or their bounds: `free`, `and integer`, `, <= 4`, `in [0, 4]`, `for all i`. */
function readTail(cursor: Cursor, draft: Draft, conditions: Condition[], indices: Indices[]): void {
  for (;;) {
    let ahead = 0;
    while (ahead < 4 && is(cursor.peek(ahead), ",", "and", "is", "all")) ahead++;
    if (cursor.peek(ahead).key === "an") ahead++;
    const [token, after] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
    const startsDeclaration = ahead > 0 && is(after, "name", ":", "var") && !AFTER_QUALITY.test(after.key);
    if (!is(token, "indices", "relation", "in", "quality") || (token.kind === "quality" && startsDeclaration)) return;
    cursor.index += ahead;
    if (token.kind === "indices") indices.push(cursor.next().indices!);
    else if (token.kind === "quality") conditions.push(...readQuality(cursor, draft));
    else if (token.kind === "in") conditions.push(...readInterval(cursor, draft));
    else conditions.push(...conditionsFrom(readRelation(cursor), readValue(cursor, draft), draft));
  }
}

function formOf({ form, subjects, at }: Side, draft: Draft): Linear {
  if (form) return form;
  const [subject] = subjects!;
  if (subjects!.length > 1 || subject.kind !== "name")
    draft.source.fail("A list of variables can only be compared with a number.", at);
  draft.names.get(subject.key)!.definite = true;
  return single(subject.key, 1);
}

function rowsOf({ sides, relations }: Chain, draft: Draft): { form: Linear; relation: Relation }[] {
  return relations.flatMap((written, i) => {
    // The variables go on the left: 18 >= 3x is 3x <= 18.
    const flips = sides[i].infinite || (isConstant(sides[i]) && !isConstant(sides[i + 1]));
    const [left, right] = flips ? [sides[i + 1], sides[i]] : [sides[i], sides[i + 1]];
    const relation = flips ? FLIPPED[written] : written;
    if (right.infinite && conditionsFrom(relation, right, draft).length === 0) return [];
    const form = addInto(addInto(new Map(), formOf(left, draft), 1), formOf(right, draft), -1);
    return [{ form: checkFinite(form, draft.source, left.at), relation }];
  });
}

/** Reads one constraint, double bound or declaration. */
export function readStatement(cursor: Cursor, draft: Draft): void {
  const lead = cursor.peek();
  skipNumbering(cursor, draft.known);
  const label = readLabel(cursor);
  const first = cursor.peek();
  const conditions: Condition[] = [];
  const indices: Indices[] = [];

  while (cursor.at("indices")) {
    indices.push(cursor.next().indices!);
    cursor.take(":", ",");
  }
  const isDeclaration = cursor.at("quality", "var");
  while (cursor.at("quality")) conditions.push(...readQuality(cursor, draft));
  if (isDeclaration) cursor.take(":");
  let subjects = readSubjects(cursor, draft, isDeclaration);
  if (!subjects && first.kind === "quality" && cursor.at("end", ",", ".", "and"))
    subjects = [{ kind: "all", at: first.start }];
  const chain = readChain(cursor, subjects ? { at: first.start, subjects } : readValue(cursor, draft), draft);
  const { sides, relations } = chain;
  const hasTail = subjects && cursor.at("quality", "is", "in");
  if (relations.length === 0 && !hasTail && !(isDeclaration && subjects)) cursor.expected("<=, >= or =");

  const position = sides.findIndex((side) => side.subjects);
  const isBound =
    position >= 0 &&
    position < 2 &&
    sides.length <= position + 2 &&
    sides.every((side, i) => i === position || isConstant(side));
  if (isBound) {
    subjects = sides[position].subjects!;
    if (position === 1) conditions.push(...conditionsFrom(FLIPPED[relations[0]], sides[0], draft));
    if (sides[position + 1]) conditions.push(...conditionsFrom(relations[position], sides[position + 1], draft));
    readTail(cursor, draft, conditions, indices);
    for (const subject of subjects) {
      const name = subject.kind === "name" ? draft.names.get(subject.key)! : undefined;
      if (name)
        name.declared ||= relations.length === 0 || isDeclaration || conditions.some(({ value }) => value === 0);
      if (name) name.definite ||= first.kind === "var" && relations.length === 0 && conditions.length === 0;
    }
  } else if (indices.length > 0 || cursor.at("indices") || (cursor.at(",") && cursor.peek(1).kind === "indices")) {
    draft.source.fail(
      "Only bounds such as xi >= 0 can take an index. Write these constraints out one by one.",
      first.start,
    );
  } else if (isDeclaration) {
    draft.source.fail(
      "Expected variables and their bounds after this keyword. It cannot name a variable.",
      first.start,
    );
  }
  if (!cursor.at("end", ",", "and", ".") || (cursor.at(".") && cursor.peek(1).kind !== "end")) {
    cursor.expected("+, - or the end of the constraint");
  }
  const common = { span: draft.span(first, cursor.peek(-1), lead), label };
  if (isBound) draft.statements.push({ ...common, kind: "bounds", subjects: subjects!, conditions, indices });
  else draft.statements.push({ ...common, kind: "rows", rows: rowsOf(chain, draft) });
}
