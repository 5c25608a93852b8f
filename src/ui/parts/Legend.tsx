import { memo, type ReactNode } from "react";
import { type MethodId, nameOf } from "../../methods/list";
import { toggleAlone, toggleMethod, useIsShown } from "../../state/shown";
import { colourOf } from "../plot/colour";
import { markers } from "../plot/markers";
import type { Termed } from "./term";

interface LegendItemProps extends Termed {
  text: ReactNode;
  /** The swatch, if there is one. */
  children?: ReactNode;
}

/** One entry of a key. Exports copy these, so the swatch is drawn with the plots' own classes. */
export function LegendItem({ term, text, children }: LegendItemProps): ReactNode {
  return (
    <span className="legend-item" data-term={term}>
      {children && (
        <svg className="swatch" viewBox="-12 -7 24 14" aria-hidden>
          {children}
        </svg>
      )}
      {text}
    </span>
  );
}

export const MethodName = memo(function MethodName({ method }: { method: MethodId }): ReactNode {
  return (
    <span className={`method-name ${colourOf(method)}`}>
      <LegendItem term={method} text={nameOf(method)}>
        <path className="trail" d="M-11 0h22" />
        <path className="marks" d={markers(method, [{ x: 0, y: 0 }], 4.4)} />
      </LegendItem>
    </span>
  );
});

/** A method's name, as the switch that hides it. */
export const MethodSwitch = memo(function MethodSwitch({ method }: { method: MethodId }): ReactNode {
  const shown = useIsShown(method);
  return (
    <button
      className="method-switch"
      data-term={method}
      aria-label={`Show ${nameOf(method)}`}
      aria-pressed={shown}
      data-hint={`Click to ${shown ? "hide" : "show"} it. Shift-click to show it alone.`}
      onClick={({ shiftKey }) => (shiftKey ? toggleAlone : toggleMethod)(method)}
    >
      <MethodName method={method} />
    </button>
  );
});

export function MethodLegend({ methods, children }: { methods: MethodId[]; children?: ReactNode }): ReactNode {
  return (
    <div className="legend method-legend">
      {methods.map((method) => (
        <MethodName key={method} method={method} />
      ))}
      {children}
    </div>
  );
}
