import { useLayoutEffect } from "react";
import { create } from "zustand";
import type { Vector } from "../../../geometry/vector";
import type { Neighbourhood } from "../../../rules/rule";
import type { TubeRegion } from "../../../solution/tube";
import type { TubeRequest } from "../../../worker/tube.worker";
import { TubeClient } from "../../../worker/tubeClient";
import { countAs, useLoads } from "../../parts/onDemand";

/** All the plots of the region share one tube. */
const useFound = create<{ request?: TubeRequest; sections?: Vector[][] | null }>(() => ({}));
const client = new TubeClient((request, sections) => useFound.setState({ request, sections }));
let asked: { request: TubeRequest; retries: number } | undefined;

const spaceOf = ({ variables, axes }: TubeRegion): string => String([variables, axes]);

function isSame(a: TubeRequest | undefined, b: TubeRequest): boolean {
  return a?.region.path === b.region.path && JSON.stringify(a.neighbourhood) === JSON.stringify(b.neighbourhood);
}

/** The tube's cross-sections. Until they are found, those of the tube before, if it lies in the same space. */
export function useTube(region: TubeRegion, neighbourhood: Neighbourhood): Vector[][] {
  const { request, sections } = useFound();
  const retries = useLoads((loads) => loads.retries);
  const wanted = { region, neighbourhood };
  useLayoutEffect(() => {
    if (isSame(asked?.request, wanted) && asked?.retries === retries) return;
    asked = { request: wanted, retries };
    client.request(wanted);
  });
  const status = !isSame(request, wanted) ? "pending" : sections ? null : "failed";
  useLayoutEffect(() => (status ? countAs(status) : undefined), [status]);
  return (request && spaceOf(request.region) === spaceOf(region) && sections) || [];
}
