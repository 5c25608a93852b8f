import { memo, type ReactNode } from "react";
import { type Method, METHOD_NAMES } from "../../scenario/scenario";
import { markers } from "../plot/markers";

/** One entry of a key. Exports copy these, so the swatch is drawn with the plots' own classes. */
export function LegendItem({ children, text }: { children: ReactNode; text: ReactNode }): ReactNode {
  return (
    <span className="legend-item">
      <svg className="swatch" viewBox="-12 -7 24 14" aria-hidden>
        {children}
      </svg>
      {text}
    </span>
  );
}

export const MethodName = memo(function MethodName({ method }: { method: Method }): ReactNode {
  return (
    <span className={`method-name m-${method}`}>
      <LegendItem text={METHOD_NAMES[method]}>
        <path className="trail" d="M-11 0h22" />
        <path className="marks" d={markers(method, [{ x: 0, y: 0 }], 4.4)} />
      </LegendItem>
    </span>
  );
});

export function MethodLegend({ methods, children }: { methods: Method[]; children?: ReactNode }): ReactNode {
  return (
    <div className="legend method-legend">
      {methods.map((method) => (
        <MethodName key={method} method={method} />
      ))}
      {children}
    </div>
  );
}
