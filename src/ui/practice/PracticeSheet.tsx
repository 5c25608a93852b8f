import type { ReactNode } from "react";
import { setUpExercise } from "../../state/givensForm";
import { classAddress, practise, showExercise, useDoneWithoutHelp } from "../../state/practice";
import { setView, useView } from "../../state/store";
import { findKind, KIND_IDS, type KindId, KINDS } from "../../teaching/exercises/kinds/list";
import { copyText, useCopied } from "../share/clipboard";

function ClassLink({ kind }: { kind: KindId }): ReactNode {
  const [address, { text, done }] = [classAddress(kind), useCopied()];
  return (
    <>
      <hr />
      <button className="item" onClick={() => void copyText(address)}>
        {text === address && done ? "Copied the link for a class" : "Copy a link for a class"}
      </button>
      {text === address && (
        <input readOnly aria-label="Link for a class" value={address} onFocus={({ target }) => target.select()} />
      )}
      <p className="fine">It asks each student for a name or number, and gives each their own of this kind.</p>
    </>
  );
}

/** The working is hidden before the givens are typed, so that setting them up shows nothing of the answer. */
function checkOwnHomework(): void {
  setUpExercise();
  setView({ check: true });
}

export function PracticeSheet({ close }: { close(): void }): ReactNode {
  const current = findKind(useView("exercise"));
  const item = (text: string, action: () => void): ReactNode => (
    <button
      key={text}
      className="item"
      onClick={() => {
        close();
        action();
      }}
    >
      {text}
    </button>
  );
  return (
    <>
      <p className="fine">One step to work by hand, with fresh numbers. The page checks it line by line.</p>
      {KIND_IDS.map((id) => item(KINDS[id].name, () => practise(id)))}
      <hr />
      {item("Check my own homework", checkOwnHomework)}
      {current && item("Another", () => showExercise(current))}
      <p className="fine">Done without help on this device: {useDoneWithoutHelp()}</p>
      {current && <ClassLink kind={current} />}
    </>
  );
}
