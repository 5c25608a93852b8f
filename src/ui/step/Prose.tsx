import type { ReactNode } from "react";

/** A bracket or a norm, with what clings to it. */
const BRACKETED = /(\S*(?:\([^()]{1,32}\)|‖[^‖]{1,32}‖)\S*)/;

/** Sentences whose formulas do not wrap inside a bracket. */
export function Prose({ children, className }: { children: string; className?: string }): ReactNode {
  return (
    <p className={className}>
      {children.split(BRACKETED).map((piece, k) =>
        k % 2 ? (
          <span key={k} className="unbroken">
            {piece}
          </span>
        ) : (
          piece
        ),
      )}
    </p>
  );
}
