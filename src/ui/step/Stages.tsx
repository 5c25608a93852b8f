import type { ReactNode } from "react";
import type { Analysis } from "../../solution/analysis";
import type { Line, Stage } from "../../solution/working/description";
import { notesComeFirst } from "../../solution/working/written";
import { useView } from "../../state/store";
import { LineValue } from "./LineValue";
import { Prose } from "./Prose";
import { Section } from "./Section";
import { Tex } from "./Tex";
import "../table/tables.css";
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

function WorkedStage({ analysis, stage }: { analysis: Analysis; stage: Stage }): ReactNode {
  const { id, title, lines, notes } = stage;
  const leading = notesComeFirst(stage);
  const prose = notes.map((note, k) => (
    <Prose key={k} className={leading ? undefined : "fine"}>
      {note}
    </Prose>
  ));
  return (
    <Section name={id} title={title}>
      {leading && prose}
      {lines.length > 0 && (
        <dl className="worked-lines">
          {lines.map((line) => (
            <WorkedLine key={line.id} analysis={analysis} line={line} />
          ))}
        </dl>
      )}
      {!leading && prose}
    </Section>
  );
}

/** Stages of a working, each a list of named lines. */
export function Stages({ analysis, stages }: { analysis: Analysis; stages: Stage[] }): ReactNode {
  return stages.map((stage) => <WorkedStage key={stage.id} analysis={analysis} stage={stage} />);
}
