import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { isNavigation } from "../../scenario/view";
import { changeScenario, changeView } from "../../state/edits";
import { lastStep } from "../../state/playback";
import { getState, isCurrent, setView, type State, useStore } from "../../state/store";
import { holds, wayToMeet } from "../../teaching/lecture/condition";
import { readScript, type Script } from "../../teaching/lecture/script";
import { Line, Prose } from "./Prose";

function isMet({ doneWhen }: Script, state: State): boolean {
  return (
    isCurrent(state) && holds(doneWhen, { solution: state.solution!, view: state.view, lastStep: lastStep(state) })
  );
}

/** A part after its label. A fence must begin its own line. */
const led = (label: string, text: string, plain: boolean): string =>
  plain ? `${label}. ${text}` : `**${label}.**${/^(```|~~~)/.test(text) ? "\n" : " "}${text}`;

/** A guess is marked only once the picture has given the answer. */
function Prediction({ script, told, onGuess }: { script: Script; told: boolean; onGuess(): void }): ReactNode {
  const [guess, setGuess] = useState<number | null>(null);
  return (
    <div className="prediction" role="group" aria-label="Predict">
      <Prose plain={script.plain}>{led("Predict", script.question, script.plain)}</Prose>
      <div className="answers">
        {script.answers.map(({ text, right }, k) => (
          <button
            key={k}
            aria-pressed={guess === k}
            className={told && right ? "right" : told && guess === k ? "wrong" : undefined}
            onClick={() => {
              setGuess(k);
              onGuess();
            }}
          >
            <span>
              {told && (right ? "✓ " : guess === k && "✗ ")}
              <Line plain={script.plain}>{text}</Line>
            </span>
          </button>
        ))}
      </div>
    </div>
  );
}

/** A caption, with its prediction, its task and, once that is done, what was seen. */
export function SceneText({ caption }: { caption: string }): ReactNode {
  const script = useMemo(() => readScript(caption), [caption]);
  const { text, plain, question, answers, task, doneWhen, seen, mistakes } = script;
  const met = useStore((state) => isMet(script, state));
  const [[done, asked], setProgress] = useState([false, false]);
  if (met && !done) setProgress([true, asked]);
  const told = done || asked;
  const tell = (): void => setProgress([done, true]);

  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Only the card scrolls: the page must not move under a finger that is on a slider.
    const card = outcome.current?.closest(".scene");
    if (told) card?.scrollTo({ top: outcome.current!.offsetTop - card.clientHeight / 3 });
  }, [told]);

  const showTask = (): void => {
    const card = outcome.current!.closest(".scene");
    if (!told) card?.scrollTo({ top: card.scrollHeight });
  };

  const way = (): ReturnType<typeof wayToMeet> => wayToMeet(doneWhen, { ...getState().scenario, ...getState().view });
  const doIt = (): void => {
    const [scenario, view] = way()!;
    changeScenario(scenario);
    if (Object.keys(view).every(isNavigation)) setView(view);
    else changeView(view);
  };
  const canBeDone = way() !== null;

  return (
    <>
      <div className="scene-words" data-prose="words">
        {mistakes.map((mistake) => (
          <p key={mistake} className="complaint">
            {mistake}
          </p>
        ))}
        <Prose plain={plain}>{text}</Prose>
      </div>
      {(question || answers.length > 0 || task || seen) && (
        <div className="scene-work" data-prose="words">
          {(question || answers.length > 0) && <Prediction {...{ script, told }} onGuess={task ? showTask : tell} />}
          {task && (
            <div className={`task ${done ? "done" : ""}`}>
              <Prose plain={plain}>{led(done ? "✓ Done" : "Try", task, plain)}</Prose>
            </div>
          )}
          <div ref={outcome} aria-live="polite">
            {told && seen && (
              <div className="seen">
                <Prose plain={plain}>{seen}</Prose>
              </div>
            )}
          </div>
          {!told && (canBeDone || seen || answers.some(({ right }) => right)) && (
            <button className="link" data-answer onClick={() => (tell(), canBeDone && doIt())}>
              {canBeDone ? "Do it for me" : "Tell me"}
            </button>
          )}
        </div>
      )}
    </>
  );
}
