import type { ReactNode } from "react";
import { stepBy } from "../../state/playback";

/** What follows a finished step, and the ways on from it. */
export function StepDone({ helped }: { helped: boolean }): ReactNode {
  return (
    <>
      <p className="check-summary right">{helped ? "Step done, with help." : "Step done, with no help."}</p>
      <button className="primary" onClick={() => stepBy(1)}>
        On to the next step
      </button>
    </>
  );
}
