import type { ComponentProps, ReactNode } from "react";

/** The body of This step and of Theorems. */
export function Scroller(props: Pick<ComponentProps<"div">, "ref" | "aria-label" | "children">): ReactNode {
  return <div className="scroller this-step" data-prose="words and letters" tabIndex={0} role="group" {...props} />;
}
