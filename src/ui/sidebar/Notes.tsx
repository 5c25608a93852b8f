import { type ReactNode, useState } from "react";
import type { Offer } from "../../problem/types";
import type { Analysis } from "../../solution/analysis";
import { deferred } from "../deferred";

export const Offers = deferred("Offers");

/** About four lines of the sidebar. More would push the sliders off a laptop's screen. */
const MOST_LETTERS = 160;

/** Notes that ask for a decision come first. What does not fit in a few lines is folded. */
export function Notes({ notes, analysis }: { notes: string[]; analysis: Analysis }): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const offersFor = (note: string): Offer[] =>
    [...analysis.problem.offers, ...analysis.offers].filter((offer) => offer.note === note);
  const sorted = notes.toSorted((a, b) => Math.sign(offersFor(b).length) - Math.sign(offersFor(a).length));
  const brief = sorted.filter((_, k) => k === 0 || sorted.slice(0, k + 1).join().length <= MOST_LETTERS);
  const [more, long] = [notes.length - brief.length, sorted[0].length > 1.5 * MOST_LETTERS];
  return (
    <>
      <ul className="notes" data-prose="words" aria-label="Notes">
        {(unfolded ? sorted : brief).map((note, k) => (
          <li key={k}>
            {long && !unfolded ? `${note.slice(0, note.lastIndexOf(" ", MOST_LETTERS))} …` : note}
            <Offers offers={offersFor(note)} text={analysis.text} problem={analysis.problem} />
          </li>
        ))}
      </ul>
      {(more > 0 || long) && (
        <button className="link more-notes" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? "Fold the notes" : more === 0 ? "Read on" : `${more} more ${more === 1 ? "note" : "notes"}`}
        </button>
      )}
    </>
  );
}
