import type { ReactNode } from "react";
import type { ShownRegion } from "./shownRegion";

/** The user's variables are set in the editor's type, and say so if they share a letter with the paper's. */
export function AxisName({ region, axis, brief }: { region: ShownRegion; axis: number; brief?: boolean }): ReactNode {
  const name = region.axisNames[axis];
  if (region.kind === "multipliers") {
    return (
      <>
        <tspan className="symbol" data-term="multiplier">
          {name}
        </tspan>
        {!brief && ", multiplier"}
      </>
    );
  }
  return (
    <>
      {/^[xys]_?\d*$/i.test(name) && "your "}
      <tspan className="variable" data-term="variable">
        {name.length > 24 ? `${name.slice(0, 23)}…` : name}
      </tspan>
    </>
  );
}
