import type { ReactNode } from "react";
import { usePathAlone } from "../../state/shown";
import { setView } from "../../state/store";

/** Stands in for a view that only hidden methods have. */
export function AllHidden({ what, className = "" }: { what: string; className?: string }): ReactNode {
  return (
    <div className={`stand-in ${className}`}>
      <p>{usePathAlone() ? "Every method is hidden." : `None of the methods shown has ${what}.`}</p>
      <button className="offer" onClick={() => setView({ hide: [] })}>
        Show all methods
      </button>
    </div>
  );
}
