import type { ReactNode } from "react";
import { startsAnywhere, type MethodId } from "../../methods/list";
import { readVector } from "../../problem/readVector";
import { SCENARIO_KEYS } from "../../scenario/link/keys";
import type { Scenario } from "../../scenario/scenario";
import { givenFor, giving, type StartVector, startVectors } from "../../solution/givenStart";
import type { Solution } from "../../solution/solve";
import { useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { GivenField } from "./GivenField";
import { draftNameOf, exactly, nameOfVector } from "./statement";

/** More entries than this are not all named. */
const MOST_NAMED = 12;

const TERMS = { start: "start", slacks: "slack", multipliers: "multiplier", y: "standardForm" } as const;

function Entries({ vector: { part, letter, entries } }: { vector: StartVector }): ReactNode {
  const shown = entries.length > MOST_NAMED ? [...entries.slice(0, 2), { name: "…" }, entries.at(-1)!] : entries;
  const numbered = part !== "start" && !letter;
  return (
    <>
      for {numbered && (entries.length > 1 ? "constraints " : "constraint ")}
      {shown.map(({ name, row }: StartVector["entries"][number], k) => (
        <span key={name} title={row}>
          {k > 0 && ", "}
          {name}
        </span>
      ))}
    </>
  );
}

/** Each y in use, beside its equation's label, as the prices are. */
function ByEquation({ vector: { entries, used } }: { vector: StartVector }): ReactNode {
  return entries.map(({ name, row }, k) => (
    <span key={name} className="of-equation" title={row}>
      <span className="price-of">{name}</span> {formatNumber(used![k])}{" "}
    </span>
  ));
}

function VectorField({ solution, vector }: { solution: Solution; vector: StartVector }): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const { part, entries, positive, used } = vector;
  const name = nameOfVector(vector, useView("letters"));
  const read = (text: string, before: Scenario): Partial<Scenario> | string => {
    if (!text.trim()) return giving(solution.analysis, before, vector, null);
    const reading = readVector(text, entries.length);
    if ("fault" in reading) return reading.fault;
    const { values } = reading;
    const bad = positive ? values.findIndex((value) => value <= 0) : -1;
    if (bad >= 0) return `Each must be positive, but that for ${entries[bad].name} is ${formatNumber(values[bad])}.`;
    if (SCENARIO_KEYS[part].read(String(values)) === undefined) return "A number is too large.";
    return giving(solution.analysis, before, vector, values);
  };
  const replaced = solution.startingPoint?.replaced.find((each) => each.part === part);
  const fault = replaced?.fault === "not-positive" ? `${replaced.note} Or give your own below.` : replaced?.note;
  return (
    <div className="given">
      <span className={vector.letter ? "letter" : undefined} data-term={TERMS[part]}>
        {name}
      </span>
      <div className="clauses">
        <GivenField
          label={`Starting ${name}`}
          name={draftNameOf(vector)}
          textOf={(each) => givenFor(vector, each)?.map(exactly).join(", ") ?? ""}
          placeholder={used?.map((value) => formatNumber(value)).join(", ")}
          {...{ scenario, read, fault }}
        >
          {part === "y" && used && entries.length <= MOST_NAMED ? (
            <ByEquation vector={vector} />
          ) : (
            <Entries vector={vector} />
          )}
        </GivenField>
      </div>
    </div>
  );
}

/** The first iterate, a vector to a field. Grey numbers are the automatic ones in use. */
export function StartFields({ solution, method }: { solution: Solution; method: MethodId }): ReactNode {
  return startVectors(solution)
    .filter(({ part }) => part === "start" || startsAnywhere(method))
    .map((vector) => <VectorField key={draftNameOf(vector)} {...{ solution, vector }} />);
}
