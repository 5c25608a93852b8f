import type { ReactNode } from "react";
import { onDemand } from "./parts/onDemand";

type SecondLoad = typeof import("./secondLoad");

/** A component of the second load. `placeholder` holds its place until that has come. */
export function deferred<Name extends keyof SecondLoad>(name: Name, placeholder?: ReactNode): SecondLoad[Name] {
  return onDemand(async () => (await import("./secondLoad"))[name] as never, placeholder) as never;
}
