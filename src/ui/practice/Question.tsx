import { type ReactNode, useEffect, useMemo } from "react";
import { shorten } from "../../scenario/link/keys";
import { changeView, NO_EXERCISE } from "../../state/edits";
import { countWhenFinished, showExercise, useDoneWithoutHelp } from "../../state/practice";
import { useStore, useView } from "../../state/store";
import { exerciseOf, isUnchanged } from "../../teaching/exercises/exercise";
import { findKind, type KindId } from "../../teaching/exercises/kinds/list";
import { questionTextOf } from "../../teaching/exercises/question";
import { foldSeed } from "../../teaching/exercises/seed";
import { IconButton } from "../parts/Icon";
import { AskForSeed } from "./AskForSeed";
import "./practice.css";

/** A formula is never broken over two lines. */
function withFormulas(sentence: string): ReactNode {
  return sentence.split("$").map((piece, k) => (k % 2 ? <span key={k}>{piece}</span> : piece));
}

function Wording({ kind, seed }: { kind: KindId; seed: string }): ReactNode {
  const exercise = useMemo(() => exerciseOf(kind, seed), [kind, seed]);
  const unchanged = useStore(({ scenario }) => isUnchanged(exercise, scenario));
  const { problem, task, asks } = questionTextOf(exercise, useView("letters"));
  const done = useDoneWithoutHelp();
  useEffect(() => countWhenFinished(exercise), [exercise]);
  return (
    <>
      <p className="wording">
        <b>
          Exercise <bdi>{shorten(seed)}</bdi>
        </b>{" "}
        {unchanged
          ? withFormulas(`${problem} ${task} ${asks}`)
          : "The problem, the start or a setting has changed, so the page no longer shows this exercise."}
      </p>
      <div className="ways-on">
        {!unchanged && (
          <button className="offer" onClick={() => showExercise(kind, seed)}>
            Back to it
          </button>
        )}
        <button className="offer" onClick={() => showExercise(kind)}>
          Another
        </button>
        {done > 0 && <span className="fine">{done} done without help</span>}
      </div>
    </>
  );
}

/** The link's exercise as a question. With no seed, it asks for one. */
export function Question(): ReactNode {
  const [kind, seed] = [findKind(useView("exercise")), useView("seed")];
  if (!kind) return null;
  return (
    <section className="banner question" aria-label="Question">
      {foldSeed(seed) ? <Wording {...{ kind, seed }} /> : <AskForSeed kind={kind} />}
      <IconButton icon="close" label="Put the question away" onClick={() => changeView(NO_EXERCISE)} />
    </section>
  );
}
