import { useLayoutEffect } from "react";
import { create } from "zustand";
import type { Vector } from "../../../geometry/vector";
import type { Neighbourhood } from "../../../rules/rule";
import type { TubeRegion } from "../../../solution/tube";
import type { TubeRequest } from "../../../worker/tube.worker";
import { TubeClient } from "../../../worker/tubeClient";
import { countAs, useLoads } from "../../parts/onDemand";

/** By their names. All the plots of the region that draw a tube of one name share it. */
const useFound = create<Record<string, { request?: TubeRequest; sections?: Vector[][] | null } | undefined>>(
  () => ({}),
);
const asked = new Map<string, { client: TubeClient; request: TubeRequest; retries: number }>();

const spaceOf = ({ variables, axes }: TubeRegion): string => String([variables, axes]);

function isSame(a: TubeRequest | undefined, b: TubeRequest): boolean {
  return a?.region.path === b.region.path && JSON.stringify(a.neighbourhood) === JSON.stringify(b.neighbourhood);
}

/** The tube's cross-sections. Until they are found, those of the last tube of this name, if it lies in the same space. */
export function useTube(name: string, region: TubeRegion, neighbourhood: Neighbourhood): Vector[][] {
  const { request, sections } = useFound((found) => found[name]) ?? {};
  const retries = useLoads((loads) => loads.retries);
  const wanted = { region, neighbourhood };
  useLayoutEffect(() => {
    const last = asked.get(name);
    if (isSame(last?.request, wanted) && last?.retries === retries) return;
    const client =
      last?.client ?? new TubeClient((request, sections) => useFound.setState({ [name]: { request, sections } }));
    asked.set(name, { client, request: wanted, retries });
    client.request(wanted);
  });
  const status = !isSame(request, wanted) ? "pending" : sections ? null : "failed";
  useLayoutEffect(() => (status ? countAs(status) : undefined), [status]);
  return (request && spaceOf(request.region) === spaceOf(region) && sections) || [];
}
