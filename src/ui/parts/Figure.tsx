import { type ReactNode, useId } from "react";
import { useThrottled } from "./useThrottled";

interface FigureProps {
  name: string;
  /** What the picture shows, for those who cannot see it. */
  summary: string;
  className?: string;
  children: ReactNode;
}

export function Figure({ name, summary, className = "", children }: FigureProps): ReactNode {
  const id = useId();
  // Nobody listens to it frame by frame, and each new text is laid out.
  const told = useThrottled(summary);
  return (
    <figure role="figure" aria-label={name} aria-describedby={id} className={`figure ${className}`}>
      {children}
      <figcaption id={id} className="unseen">
        {told}
      </figcaption>
    </figure>
  );
}
