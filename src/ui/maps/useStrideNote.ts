import { useEffect, useState } from "react";
import type { MapJob } from "../../solution/maps";
import { startTask } from "../../worker/pool";

/** Why a finished map of winners may mislead, once a worker has found out. Null asks nothing. */
export function useStrideNote(job: MapJob | null): string | undefined {
  const [found, setFound] = useState<{ job: MapJob; note: string }>();
  useEffect(() => (job ? startTask("stride", [job], (note) => setFound({ job, note })) : undefined), [job]);
  return found?.job === job ? found.note : undefined;
}
