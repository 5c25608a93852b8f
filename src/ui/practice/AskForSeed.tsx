import { type ReactNode, type SubmitEvent, useState } from "react";
import { giveSeed } from "../../state/practice";
import { type KindId, KINDS } from "../../teaching/exercises/kinds/list";
import { foldSeed, LONGEST_SEED } from "../../teaching/exercises/seed";

export function AskForSeed({ kind }: { kind: KindId }): ReactNode {
  const [seed, setSeed] = useState("");
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (foldSeed(seed)) giveSeed(seed.trim());
  };
  return (
    <form className="ask-for-seed" onSubmit={submit}>
      <h2>Your own exercise: {KINDS[kind].name.toLowerCase()}</h2>
      <label htmlFor="seed">Your name or student number</label>
      <div>
        <input
          id="seed"
          autoFocus
          autoCorrect="off"
          spellCheck={false}
          maxLength={LONGEST_SEED}
          value={seed}
          onChange={({ target }) => setSeed(target.value)}
        />
        <button className="primary" disabled={!foldSeed(seed)}>
          Show my exercise
        </button>
      </div>
      <p className="fine">
        Write it as the class list has it. Capitals do not matter, but accents and leading zeros do. It becomes part of
        this page’s link, and is sent nowhere.
      </p>
    </form>
  );
}
