import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { methodOf, OWN_PATH_ID, PAPER_IDS } from "../../methods/list";
import { colourOf } from "../plot/colour";
import { roundTo } from "../../geometry/tidy";
import { clamp, type Pixel } from "../../geometry/vector";
import { familyExponents, familyFormula } from "../../teaching/phiPresets";
import { changeScenario, type Gesture } from "../../state/edits";
import { useSetting } from "../../state/store";
import { markers } from "../plot/markers";
import { ARROW_KEYS, followDrag, pointerAt } from "../plot/pointer";

const SIDE = 84;
const CORNERS = PAPER_IDS.map((method) => {
  const { letter, paper } = methodOf(method);
  return { method, letter, a: paper!.exponents[0], b: paper!.exponents[1] };
});

const pixelOf = (a: number, b: number): Pixel => ({ x: a * SIDE, y: (1 - b) * SIDE });

function choose(a: number, b: number, gesture: Gesture): void {
  const [tidyA, tidyB] = [a, b].map((value) => roundTo(clamp(value, 0, 1), 0.02));
  changeScenario({ phi: familyFormula(tidyA, tidyB) }, gesture);
}

/** The square of the family (μ − xs)/(xᵃsᵇ). Dragging across it turns one method into another. */
export function PhiPad(): ReactNode {
  const exponents = familyExponents(useSetting("phi"));
  const [a, b] = exponents ?? [0.5, 0.5];
  const onPointerDown = (event: PointerEvent): void => {
    const gesture = {};
    const put = ({ x, y }: Pixel): void => choose(x / SIDE, 1 - y / SIDE, gesture);
    put(pointerAt(event));
    followDrag(event, (_, at) => put(at));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROW_KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    choose(a + 0.1 * arrow.x, b - 0.1 * arrow.y, "phi");
  };
  return (
    <svg
      className="pad"
      viewBox={`-22 -22 ${SIDE + 44} ${SIDE + 42}`}
      role="application"
      aria-label={`Pad for (μ − xs)/(xᵃsᵇ): a = ${a}, b = ${b}. Arrow keys change a and b`}
      tabIndex={0}
      {...{ onPointerDown, onKeyDown }}
    >
      <text className="label symbol" x={SIDE / 2} y={-10}>
        (μ − xs)/(xᵃsᵇ)
      </text>
      <rect className="pad-field" width={SIDE} height={SIDE} />
      <text className="label symbol" x={SIDE / 2} y={SIDE + 14}>
        a →
      </text>
      <text className="label symbol" transform={`translate(-7 ${SIDE / 2}) rotate(-90)`}>
        b →
      </text>
      {CORNERS.map((corner) => (
        <g key={corner.letter} className={colourOf(corner.method)}>
          <path className="marks" d={markers(corner.method, [pixelOf(corner.a, corner.b)], 4.4)} />
          <text
            className="label symbol own-colour"
            x={corner.a ? SIDE + 13 : -13}
            y={pixelOf(corner.a, corner.b).y + 7}
          >
            {corner.letter}
          </text>
        </g>
      ))}
      <path
        className={`marks ${colourOf(OWN_PATH_ID)} ${exponents ? "current" : "ahead"}`}
        d={markers(OWN_PATH_ID, [pixelOf(a, b)], 6)}
      />
    </svg>
  );
}
