import type { ReactNode } from "react";
import { acceptOffer } from "../../problem/edit";
import type { Offer, Problem } from "../../problem/types";
import { changeScenario } from "../../state/edits";
import { getState } from "../../state/store";

/** `text` is what the offers were made for, and `problem` what it reads as. */
export function Offers({ offers, text, problem }: { offers: Offer[]; text: string; problem?: Problem }): ReactNode {
  const accept = (offer: Offer): void => {
    // The text may have been typed on since.
    if (getState().scenario.lp !== text) return;
    changeScenario({ lp: acceptOffer(text, offer, problem) }, undefined, { frame: null });
  };
  if (offers.length === 0) return null;
  return (
    <span className="offers">
      {offers.map((offer, k) => (
        <button key={k} className="offer" onClick={() => accept(offer)}>
          {offer.label}
        </button>
      ))}
    </span>
  );
}
