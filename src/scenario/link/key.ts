import type { Scenario } from "../scenario";

/**
 * How one key of a link is read and written. `read` gives undefined for a value that is not `expected`. A key of the
 * view is also given the link's scenario, so that it need not repeat it.
 */
export interface Key<T> {
  expected: string;
  read(text: string, scenario?: Scenario): T | undefined;
  write(value: NonNullable<T>, scenario?: Scenario): string;
}

export type Keys<T> = { [K in keyof T]: Key<NonNullable<T[K]>> };
