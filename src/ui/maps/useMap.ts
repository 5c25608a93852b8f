import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { type NewtonId, OWN_SETTINGS } from "../../methods/list";
import { mapJobFor, settingsOf } from "../../solution/maps";
import type { Solution } from "../../solution/solve";
import type { MapKind } from "../../scenario/view";
import { useStore } from "../../state/store";
import { blankPicture, MapClient, type MapPicture } from "../../worker/mapClient";
import type { Scenario } from "../../scenario/scenario";

/** What a map depends on: the scenario without the map's own axes, along which a move needs no new map. */
function dependencies(scenario: Scenario, kind: MapKind, methods: NewtonId[]): string {
  const own = settingsOf(kind) ?? ["start"];
  // From inside, an infeasible start is the ordinary one, unless it has slacks or multipliers of its own.
  const idle = [
    "compare",
    ...OWN_SETTINGS.map(({ key }) => key),
    ...(settingsOf(kind) || scenario.slacks || scenario.multipliers || scenario.y ? [] : ["infeasible"]),
  ];
  return JSON.stringify([own, methods, Object.entries(scenario).filter(([key]) => ![...own, ...idle].includes(key))]);
}

/** An old picture is dimmed only after this long, so that the maps do not flicker in a drag. */
const OUTDATED_MS = 250;

interface MapState {
  picture: MapPicture | null;
  /** From an edit until the first cells of the picture's successor arrive. */
  stale: boolean;
  /** Stale for long enough to be noticed. */
  outdated: boolean;
  failed: boolean;
}

/** The map so far. It begins blank, so that its axes are drawn while its first cells are being solved. */
export function useMap(solution: Solution, kind: MapKind, methods: NewtonId[]): MapState {
  const key = dependencies(solution.scenario, kind, methods);
  const [shown, setShown] = useState(() => {
    const job = mapJobFor(solution, kind, methods);
    return job && { picture: blankPicture(job), key };
  });
  const [dimmed, setDimmed] = useState<typeof shown>(null);
  const [failed, setFailed] = useState(false);
  const [client] = useState(() => new MapClient(() => setFailed(true)));
  const latest = useRef({ solution, methods });
  const edited = useStore((state) => state.scenario.lp !== solution.scenario.lp);
  const stale = edited || shown?.key !== key;
  useLayoutEffect(() => void (latest.current = { solution, methods }));
  useLayoutEffect(() => () => void client.cancel(), [client]);

  useLayoutEffect(() => {
    const job = !edited && mapJobFor(latest.current.solution, kind, latest.current.methods);
    if (job) client.start(job, (picture) => setShown({ picture, key }));
    else client.cancel();
  }, [client, key, kind, edited]);

  useEffect(() => {
    if (!stale) return;
    const timer = setTimeout(() => setDimmed(shown), OUTDATED_MS);
    return () => clearTimeout(timer);
  }, [stale, shown]);

  return { picture: shown?.picture ?? null, stale, outdated: stale && dimmed === shown, failed };
}
