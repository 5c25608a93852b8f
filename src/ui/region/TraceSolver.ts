import { useLayoutEffect } from "react";
import { startTraces } from "../../state/traces";

/** Keeps the view's traces solved for as long as it is on the page. */
export function TraceSolver(): null {
  useLayoutEffect(startTraces, []);
  return null;
}
