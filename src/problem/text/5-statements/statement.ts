import type { Span } from "../../types";
import { type Indices, is } from "../token";
import { type Chain, conditionsFrom, FLIPPED, isConstant, readChain, readValue, rowsOf } from "./chain";
import type { Cursor } from "./cursor";
import type { Condition, Draft, Subject } from "./draft";
import { readLabel, skipNumbering } from "./lead";
import { readQuality, readTail } from "./qualities";
import { readSubjects } from "./subjects";

/** What the chain says of its lone variables, if it has at most a number on either side of them. */
function boundsOf({ sides, relations }: Chain, draft: Draft): [Subject[], Condition[]] | undefined {
  const at = sides.findIndex((side) => side.subjects);
  const [before, after] = [sides.slice(0, at), sides.slice(at + 1)];
  if (at < 0 || before.length > 1 || after.length > 1 || ![...before, ...after].every(isConstant)) return;
  const lower = before.flatMap((side) => conditionsFrom(FLIPPED[relations[0]], side, draft));
  return [sides[at].subjects!, [...lower, ...after.flatMap((side) => conditionsFrom(relations[at], side, draft))]];
}

/** A keyword with no names is about every variable. As in `and non-negativity`. */
function isLoneQuality(cursor: Cursor, firstKind: string): boolean {
  return firstKind === "quality" && cursor.at("end", ",", ".", "and");
}

/** Takes a count into the statement's span. As in `u <= 7, 12 times`. */
function readCount(cursor: Cursor, span: Span): void {
  const ahead = cursor.peek(1).key === "repeated" ? 2 : 1;
  const [count, word, after] = [0, 1, 2].map((k) => cursor.peek(ahead + k));
  if (!cursor.at(",") || count.kind !== "number" || !/^times?$/.test(word.key)) return;
  if (!is(after, "end", ",", ".", "and")) return;
  span.times = Number(count.text);
  if (!Number.isInteger(span.times) || span.times < 1)
    cursor.source.fail("A constraint can be repeated only a whole number of times, from 1 up.", count.start);
  span.whole!.end = word.remarkEnd ?? word.end;
  cursor.index += ahead + 2;
}

/** Reads one constraint, double bound or declaration. */
function readStatement(cursor: Cursor, draft: Draft): void {
  const lead = cursor.peek();
  skipNumbering(cursor);
  const label = readLabel(cursor);
  const first = cursor.peek();
  const at = first.start;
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
  if (!subjects && isLoneQuality(cursor, first.kind)) subjects = [{ kind: "all", at }];
  const chain = readChain(cursor, subjects ? { at, subjects } : readValue(cursor, draft), draft);
  const hasRelation = chain.relations.length > 0;
  const hasKeyword = subjects && (isDeclaration || cursor.at("quality", "is", "in"));
  if (!hasRelation && !hasKeyword) cursor.expected("<=, >= or =");

  const [bounded, bounds] = boundsOf(chain, draft) ?? [];
  if (bounded) {
    conditions.push(...bounds!);
    readTail(cursor, draft, conditions, indices);
    for (const subject of bounded) {
      if (subject.kind !== "name") continue;
      const name = draft.names.get(subject.key)!;
      name.declared ||= !hasRelation || isDeclaration || conditions.some(({ value }) => value === 0);
      name.definite ||= first.kind === "var" && !hasRelation && conditions.length === 0;
    }
  } else if (indices.length > 0 || cursor.peek(Number(cursor.at(","))).kind === "indices") {
    draft.source.fail("Only bounds such as xi >= 0 can take an index. Write these constraints out one by one.", at);
  } else if (isDeclaration) {
    draft.source.fail("Expected variables and their bounds after this keyword. It cannot name a variable.", at);
  }
  const endsInFullStop = cursor.at(".") && cursor.peek(1).kind === "end";
  if (!cursor.at("end", ",", "and") && !endsInFullStop) cursor.expected("+, - or the end of the constraint");
  const span = draft.span(first, cursor.peek(-1), lead);
  readCount(cursor, span);
  if (bounded) draft.statements.push({ span, label, kind: "bounds", subjects: bounded, conditions, indices });
  else draft.statements.push({ span, label, kind: "rows", rows: rowsOf(chain, draft) });
}

/** Reads the rest of the line. */
export function readStatements(cursor: Cursor, draft: Draft): void {
  for (;;) {
    while (cursor.take(",", "and", ".")) cursor.take(":");
    if (cursor.at("end")) return;
    readStatement(cursor, draft);
  }
}
