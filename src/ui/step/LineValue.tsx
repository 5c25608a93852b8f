import { Fragment, type ReactNode } from "react";
import type { Analysis } from "../../solution/analysis";
import type { Entry, Line } from "../../solution/working/description";
import { writtenNumbers } from "../../solution/working/written";
import { litConstraint, setHover, useStore } from "../../state/store";
import { PairTables } from "./PairTable";

/** A number that is tied to its constraint everywhere else on the page. */
function Figure({ entry, marked, children }: { entry: Entry; marked: boolean; children: string }): ReactNode {
  const { name, constraint } = entry;
  const lit = useStore((state) => constraint !== undefined && litConstraint(state) === constraint);
  const Tag = marked ? "b" : "span";
  return (
    <Tag
      title={name}
      className={lit ? "lit" : undefined}
      onPointerEnter={() => constraint !== undefined && setHover({ constraint })}
      onPointerLeave={() => setHover(null)}
    >
      {children}
    </Tag>
  );
}

interface TupleProps {
  texts: string[];
  entries: Entry[];
  opening?: string;
  marked?: number;
}

/** It wraps only at its commas. */
function Tuple({ texts, entries, opening = "(", marked }: TupleProps): ReactNode {
  return texts.map((text, k) => (
    <Fragment key={k}>
      {k > 0 && " "}
      <span className="unbroken">
        {k === 0 && opening}
        <Figure entry={entries[k]} marked={k === marked}>
          {text}
        </Figure>
        {k < texts.length - 1 ? "," : ")"}
      </span>
    </Fragment>
  ));
}

function Matrix({ name, texts, width }: { name: string; texts: string[]; width: number }): ReactNode {
  const rows = Array.from({ length: texts.length / width }, (_, i) => texts.slice(i * width, (i + 1) * width));
  return (
    <span className="wide-matrix" tabIndex={0} role="group" aria-label={name}>
      <table className="matrix">
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {row.map((text, j) => (
                <td key={j}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </span>
  );
}

export function LineValue({
  analysis,
  line,
  decimals,
}: {
  analysis: Analysis;
  line: Line;
  decimals: boolean;
}): ReactNode {
  const value = line.value!;
  const [texts, again] = writtenNumbers(line, decimals);
  if (value.kind === "number") return <span className="unbroken">{texts[0] + (again ? ` = ${again[0]}` : "")}</span>;
  if (value.kind === "matrix")
    return <Matrix name={`${line.name} ${line.symbol}`} texts={texts} width={value.rows[0].length} />;
  if (value.kind === "pairs") {
    const columns = value.columns.map(({ head, term }, c) => ({
      head,
      term,
      cell: (row: number) => texts[c * value.labels.length + row],
    }));
    return <PairTables analysis={analysis} columns={columns} />;
  }
  const { entries } = value;
  const opening = value.kind === "diagonal" ? "diag(" : "(";
  return (
    <>
      {value.kind === "point" && (
        <>
          <Tuple texts={entries.map(({ name }) => name)} entries={entries} /> ={" "}
        </>
      )}
      <span className="tuple">
        <Tuple {...{ texts, entries, opening }} marked={value.kind === "vector" ? value.marked : undefined} />
      </span>
      {again && (
        <>
          {" = "}
          <span className="tuple">
            <Tuple texts={again} entries={entries} />
          </span>
        </>
      )}
    </>
  );
}
