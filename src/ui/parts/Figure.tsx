import { type ReactNode, useId } from "react";

interface FigureProps {
  name: string;
  /** What the picture shows, for those who cannot see it. */
  summary: string;
  className?: string;
  children: ReactNode;
}

export function Figure({ name, summary, className = "", children }: FigureProps): ReactNode {
  const id = useId();
  return (
    <figure role="figure" aria-label={name} aria-describedby={id} className={`figure ${className}`}>
      {children}
      <figcaption id={id} className="unseen">
        {summary}
      </figcaption>
    </figure>
  );
}
