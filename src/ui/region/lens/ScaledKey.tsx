import type { ReactNode } from "react";
import { type MethodId, nameOf } from "../../../methods/list";
import { setView } from "../../../state/store";
import { Select } from "../../parts/Choice";
import { LegendItem } from "../../parts/Legend";
import { Arrow } from "../../plot/Arrow";

const BALL_NAMES = ["unit interval", "unit circle", "unit sphere"];

interface ScaledKeyProps {
  dimensions: number;
  /** The methods to choose from, and the one that is drawn. In Split each picture has its own heading instead. */
  choice?: { methods: MethodId[]; method: MethodId };
}

export function ScaledKey({ dimensions, choice }: ScaledKeyProps): ReactNode {
  return (
    <div className="legend scaled-key" data-roving>
      {choice && (
        <span className="row">
          As seen by{" "}
          <Select<MethodId>
            label="As seen by"
            value={choice.method}
            options={choice.methods.map((each) => [each, nameOf(each)])}
            onChange={(method) => setView({ method })}
          />
        </span>
      )}
      <LegendItem term="unitBall" text={BALL_NAMES[dimensions - 1]}>
        <circle className="unit-ball" r={6} />
      </LegendItem>
      <LegendItem term="objective" text="objective">
        <Arrow from={{ x: -10, y: 0 }} to={{ x: 10, y: 0 }} className="objective slender" size={8} />
      </LegendItem>
    </div>
  );
}
