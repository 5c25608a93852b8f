import type { ReactNode } from "react";
import type { View } from "../../scenario/view";
import { setView, useView } from "../../state/store";

/** A scene that names its panels has no tabs, so the working and the theorems lead to each other themselves. */
export function OtherTab({ tab, children }: { tab: View["tab"]; children: string }): ReactNode {
  if (useView("show").length === 0) return null;
  return (
    <span className="jumps">
      <button onClick={() => setView({ tab })}>{children}</button>
    </span>
  );
}
