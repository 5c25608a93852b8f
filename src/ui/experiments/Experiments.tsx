import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { experimentCsv } from "../../exports/experiment";
import { InputError } from "../../problem/inputError";
import { conclusionOf } from "../../solution/experiments/conclusion";
import { PAPER_CONTENDERS } from "../../solution/experiments/contenders";
import { type Experiment, instancesOf, readExperiment, readsSigma } from "../../solution/experiments/experiment";
import { FAMILIES } from "../../solution/experiments/families/list";
import { fairnessNotes } from "../../solution/experiments/fairness";
import { growthSentence } from "../../solution/experiments/growth";
import { type Standing, standingsOf } from "../../solution/experiments/standings";
import { cancelExperiment, type Results, runExperiment, useResults } from "../../state/experimenting";
import { useStore, useView } from "../../state/store";
import { save } from "../export/save";
import { Figure } from "../parts/Figure";
import { LegendItem } from "../parts/Legend";
import { countAs } from "../parts/onDemand";
import { markers } from "../plot/markers";
import { Plot } from "../plot/Plot";
import { Controls, QUESTIONS } from "./Controls";
import { Growth } from "./Growth";
import { Profile } from "./Profile";
import { styleOf } from "./style";
import "./experiments.css";

/** A change that follows another this soon is part of a drag or of typing, and waits for its end. */
const PAUSE_MS = 250;
const LONGEST_NAMED_FORMULA = 32;

/** The experiment that the link describes, or why there is none. It is the same object until it changes. */
function useAsked(): Experiment | string {
  const [view, scenario] = [useStore((state) => state.view), useStore((state) => state.scenario)];
  const text = useMemo(() => {
    try {
      return JSON.stringify(readExperiment(view, scenario));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return JSON.stringify(error.message);
    }
  }, [view, scenario]);
  return useMemo(() => JSON.parse(text), [text]);
}

function useRunning(asked: Experiment | string): void {
  const changedAt = useRef(-Infinity);
  useEffect(() => {
    const wait = performance.now() - changedAt.current < PAUSE_MS ? PAUSE_MS : 0;
    changedAt.current = performance.now();
    if (typeof asked === "string") return;
    const timer = setTimeout(() => runExperiment(asked), wait);
    return () => (clearTimeout(timer), cancelExperiment());
  }, [asked]);
}

function Key({ experiment, standings }: { experiment: Experiment; standings: Standing[] }): ReactNode {
  return (
    <div className="legend" data-roving>
      {standings.map((standing) => {
        const { id, name, method, settings, sigma, variant, trials } = standing;
        const formula = settings.phi && settings.phi.length <= LONGEST_NAMED_FORMULA ? ` = ${settings.phi}` : "";
        const tuned = experiment.tune && readsSigma(experiment, standing) && trials.length > 0 ? `, σ = ${sigma}` : "";
        return (
          <span key={id} className={`method-name ${styleOf(standing)}`}>
            <LegendItem term={variant && !settings.phi ? "rule" : method} text={name + formula + tuned}>
              <path className="trail" d="M-12 0h24" />
              <path className="marks" d={markers(method, [{ x: 0, y: 0 }], 3.4)} />
            </LegendItem>
          </span>
        );
      })}
    </div>
  );
}

function Progress({
  results: { experiment, problems, status },
  waiting,
}: {
  results: Results;
  waiting: boolean;
}): ReactNode {
  const all = instancesOf(experiment).length;
  const count = `${waiting ? 0 : problems.length} of ${all} problems`;
  const running = waiting || status === "running";
  return (
    <div className="experiment-progress">
      {running && <progress aria-label="Experiment done" value={waiting ? 0 : problems.length} max={all} />}
      <span className={status === "failed" ? "complaint" : "fine"}>
        {running ? count : `${status === "failed" ? "The worker stopped" : "Cancelled"} after ${count}.`}
      </span>
      <button className="offer" onClick={() => (running ? cancelExperiment() : runExperiment(experiment))}>
        {running ? "Cancel" : "Go on"}
      </button>
    </div>
  );
}

export function Experiments(): ReactNode {
  const asked = useAsked();
  useRunning(asked);
  const [profile, hide] = [useView("profile"), useView("hide")];
  const { results } = useResults();
  const all = useMemo(() => (results ? standingsOf(results.experiment, results.problems.flat()) : []), [results]);
  const standings = useMemo(() => {
    const shown = all.filter(
      ({ id }) => !PAPER_CONTENDERS.some((each) => each.id === id && hide.includes(each.method)),
    );
    return shown.length > 0 ? shown : all;
  }, [all, hide]);

  const refusal = typeof asked === "string" ? asked : undefined;
  const current = results !== null && results.experiment === asked;
  const complete = current && results.status === "complete";
  const busy = !refusal && (!current || results.status === "running");
  useEffect(() => (busy ? countAs("pending") : undefined), [busy]);
  // What has come so far is the small problems, so it would mislead.
  const sentence = complete ? (profile ? conclusionOf : growthSentence)(results.experiment, standings) : "";
  const Picture = profile ? Profile : Growth;
  const exportCsv = (): void =>
    void save("experiment.csv", () => new Blob([...experimentCsv(results!.experiment, all)], { type: "text/csv" }));

  return (
    <Figure name="Experiment" summary={sentence || "It is not complete."} className="experiment">
      <Controls refusal={refusal} onExport={complete ? exportCsv : undefined} />
      {results && !refusal && (
        <div
          className={`experiment-picture ${current ? "" : "outdated"}`}
          data-subject={`${FAMILIES[results.experiment.family].name}: ${QUESTIONS[Number(profile)].toLowerCase()}`}
        >
          <Plot>{(size) => <Picture experiment={results.experiment} {...{ standings, size }} />}</Plot>
          <Key experiment={results.experiment} standings={standings} />
        </div>
      )}
      <div className="experiment-words">
        {refusal && (
          <p className="complaint" aria-live="polite">
            {refusal}
          </p>
        )}
        {results && !refusal && !complete && <Progress results={results} waiting={!current} />}
        {complete && (
          <p className="finding" data-term={profile ? "spread" : "growth"}>
            {sentence}
          </p>
        )}
        {results && !refusal && (
          <p className="fine finding" data-prose="words">
            {fairnessNotes(results.experiment, standings).join(" ")}
          </p>
        )}
      </div>
    </Figure>
  );
}
