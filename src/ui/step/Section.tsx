import type { ReactNode } from "react";
import type { Termed } from "../parts/term";

interface SectionProps extends Termed {
  name?: string;
  title: string;
  children: ReactNode;
}

/** One with a `name` can be jumped to. */
export function Section({ name, title, term, children }: SectionProps): ReactNode {
  return (
    <section data-place={name}>
      <h3 data-term={term}>{title}</h3>
      {children}
    </section>
  );
}
