import type { Neighbourhood } from "../rules/rule";
import { tubeOf, type TubeRegion } from "../solution/tube";

export interface TubeRequest {
  region: TubeRegion;
  neighbourhood: Neighbourhood;
}

self.onmessage = ({ data }: MessageEvent<TubeRequest>) => self.postMessage(tubeOf(data.region, data.neighbourhood));
