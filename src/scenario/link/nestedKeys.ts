import { DEFAULT_SCENARIO, type Scenario } from "../scenario";
import { MOST_PINS, pinsIn, type Trace, TRACE_KINDS } from "../trace";
import type { Key, Keys } from "./key";

// Keys whose values hold settings of their own.

type Name = keyof Scenario;

/** A trace of an earlier problem carries that problem's text, and must not make the link too long to open. */
export const MOST_TRACE_CHARACTERS = 50_000;

const escape = (text: string): string => text.replace(/[%:|]/g, encodeURIComponent);
const unescape = (text: string): string => text.replace(/%(25|3A|7C)/gi, decodeURIComponent);

/** Some settings, as `start=4,0.5:mu0=`. An empty value stands for "automatic". */
export function settingsKey(keys: Keys<Scenario>): Key<Partial<Scenario>> {
  const keyOf = (name: string): Key<unknown> => keys[name as Name] as Key<unknown>;
  const readOne = (field: string): [string, unknown] => {
    const [, name = "", text] = /^(\w+)=([^]*)$/.exec(field) ?? [];
    if (!Object.hasOwn(keys, name)) return [name, undefined];
    return [name, text === "" && DEFAULT_SCENARIO[name as Name] === null ? null : keyOf(name).read(unescape(text))];
  };
  return {
    expected: "settings between colons, as in start=4,0.5:limit=200",
    read: (text) => {
      const entries = text.split(":").filter(Boolean).map(readOne);
      return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries);
    },
    write: (settings) =>
      Object.entries(settings)
        .map(([name, value]) => `${name}=${value === null ? "" : escape(keyOf(name).write(value))}`)
        .join(":"),
  };
}

/** `pin:theta=0.5|sigma`: each trace's kind, and the settings in which it differs from the link's own. */
export function tracesKey(keys: Keys<Scenario>): Key<Trace[]> {
  const settings = settingsKey(keys);
  const readOne = (text: string, own: Scenario): Trace | undefined => {
    const [name, ...fields] = text.split(":");
    const [kind, changes] = [TRACE_KINDS.find((each) => each === name.trim()), settings.read(fields.join(":"))];
    return kind && changes && { kind, scenario: { ...own, ...changes } };
  };
  const writeOne = ({ kind, scenario }: Trace, own: Scenario): string => {
    const field = (from: Scenario, name: string): string => settings.write({ [name]: from[name as Name] });
    const differing = Object.keys(keys).filter((name) => field(scenario, name) !== field(own, name));
    return [kind, ...differing.map((name) => field(scenario, name))].join(":");
  };
  return {
    expected: `at most ${MOST_PINS} pins and one sweep between bars, as in pin:theta=0.5|sigma`,
    read: (text, own = DEFAULT_SCENARIO) => {
      const parts = text.split("|").filter(Boolean);
      const traces = parts.slice(0, MOST_PINS + 1).flatMap((part) => readOne(part, own) ?? []);
      const pins = pinsIn(traces);
      return traces.length === parts.length && pins <= MOST_PINS && traces.length - pins <= 1 ? traces : undefined;
    },
    write: (traces, own = DEFAULT_SCENARIO) => {
      const parts = traces.map((trace) => writeOne(trace, own));
      const lengths = (): number[] => parts.map((part) => part.length);
      while (parts.join("|").length > MOST_TRACE_CHARACTERS) parts.splice(lengths().indexOf(Math.max(...lengths())), 1);
      return parts.join("|");
    },
  };
}
