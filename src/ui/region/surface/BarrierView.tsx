import { type ReactNode, useMemo } from "react";
import { useMovingStep } from "../../../state/motion";
import { linearTicks } from "../../plot/ticks";
import type { RegionViewProps } from "../shownRegion";
import { Bowl, LowestPoint, Model } from "./Bowl";
import { bowlSceneAt, bowlSceneBetween, modelledRun, runsOnBowl } from "./bowlScene";
import { Orbit } from "./Orbit";
import { useSubject } from "./scene";

/** The barrier for the current μ as a bowl over the region, with the iterates on it. */
export function BarrierView(props: RegionViewProps): ReactNode {
  const { region, runs, size } = props;
  const subject = useSubject(props);
  const position = useMovingStep();
  const [before, after] = [Math.floor(position), Math.ceil(position)];
  const from = useMemo(() => bowlSceneAt(subject, before), [subject, before]);
  const to = useMemo(() => (after > before ? bowlSceneAt(subject, after) : null), [subject, before, after]);
  const scene = useMemo(
    () => (from && to ? bowlSceneBetween(region, from, to, position - before) : from),
    [region, from, to, position, before],
  );
  const lifted = useMemo(() => scene && runsOnBowl(subject, scene, position), [subject, scene, position]);
  if (!scene || !lifted) return null;
  const { bowl, top, model } = scene;
  const { values, labels, factored } = linearTicks(0, top * bowl.mu, size.height > 330 ? 5 : 3);
  const title = `${scene.mu > 0 ? "total cost" : "cost"} above its least${factored}`;
  return (
    <Orbit
      {...props}
      {...{ lifted, position }}
      stage={scene}
      stepping
      scale={{ title, labels, values: values.map((value) => value / bowl.mu) }}
      beneath={(drawn) => (
        <>
          <Bowl scene={scene} {...drawn} />
          {model && <Model {...{ scene, model }} method={modelledRun(subject)!.method} {...drawn} />}
        </>
      )}
      above={(drawn) => <LowestPoint scene={scene} named={runs.length > 0} {...drawn} />}
    />
  );
}
