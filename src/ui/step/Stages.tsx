import type { ReactNode } from "react";
import type { Analysis } from "../../solution/analysis";
import type { Line, Stage } from "../../solution/working/description";
import { useView } from "../../state/store";
import { LineValue } from "./LineValue";
import { Prose } from "./Prose";
import { Section } from "./Section";
import { Tex } from "./Tex";
import "../inspector/tables.css";
import "./step.css";

function WorkedLine({ analysis, line }: { analysis: Analysis; line: Line }): ReactNode {
  const { id, name, symbol, formula, value, key } = line;
  const decimals = useView("decimals");
  const tex = [symbol, formula].filter(Boolean).join(" = ");
  return (
    <div className={key ? "worked-line key-line" : "worked-line"} data-line={id}>
      <dt>{name}</dt>
      <dd>
        {tex && <Tex>{value ? `${tex} = {}` : tex}</Tex>}
        {value && <LineValue {...{ analysis, line, decimals }} />}
      </dd>
    </div>
  );
}

/** Stages of a working, each a list of named lines. */
export function Stages({ analysis, stages }: { analysis: Analysis; stages: Stage[] }): ReactNode {
  return stages.map(({ id, title, lines, notes }) => (
    <Section key={id} name={id} title={title}>
      {lines.length > 0 && (
        <dl className="worked-lines">
          {lines.map((line) => (
            <WorkedLine key={line.id} analysis={analysis} line={line} />
          ))}
        </dl>
      )}
      {notes.map((note, k) => (
        <Prose key={k} className={lines.length > 0 ? "fine" : undefined}>
          {note}
        </Prose>
      ))}
    </Section>
  ));
}
