import type { ReactNode } from "react";
import { stepBy } from "../../state/playback";

/** The ways on from a finished step. */
export function StepDone(): ReactNode {
  return (
    <button type="button" className="primary" onClick={() => stepBy(1)}>
      On to the next step
    </button>
  );
}
