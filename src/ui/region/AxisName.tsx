import type { ReactNode } from "react";
import type { Scene } from "./scene";

/** The user's variables are set in the editor's type, and say so if they share a letter with the paper's. */
export function AxisName({ scene, axis, brief }: { scene: Scene; axis: number; brief?: boolean }): ReactNode {
  const name = scene.axisNames[axis];
  if (scene.kind === "multipliers") {
    return (
      <>
        <tspan className="symbol">{name}</tspan>
        {!brief && ", multiplier"}
      </>
    );
  }
  return (
    <>
      {/^[xys]_?\d*$/i.test(name) && "your "}
      <tspan className="variable">{name.length > 24 ? `${name.slice(0, 23)}…` : name}</tspan>
    </>
  );
}
