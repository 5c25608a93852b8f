import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Box } from "../../../geometry/box";
import type { Run } from "../../../solution/runs";
import { animate, easeInOut, useMotion } from "../../../state/motion";
import { chosenFirst } from "../../../state/shown";
import { getState, type State, subscribe, useStore, useView } from "../../../state/store";
import { useGrip } from "../../plot/pointer";
import { noteCloseUp } from "../framing";
import { lensOf, optimumOf, positionOf, type ShownRegion } from "../shownRegion";
import { closeUpAt, frameBetween, type Route, type Stage } from "./closeUp";

const SETTLE_MS = 500;

/** Tools that place points over several clicks get the whole picture, which stands still between them. */
const isPlacing = ({ tool }: State): boolean => tool === "draw" || tool === "add" || tool === "cut";

function routeOf(region: ShownRegion, { iterates, outcome }: Run): Route {
  const points = iterates.map((iterate) => positionOf(region, iterate));
  const unique = outcome === "converged" && region.analysis.faceDimension === 0 && region.kind !== "multipliers";
  return { points, goal: (unique && optimumOf(region)) || points.at(-1)!, overshot: outcome === "overshot" };
}

/** The close-up for the moving step. While there is none, a frame of the animation draws nothing here. */
function useFollowed(region: ShownRegion, runs: Run[], stage: Stage): Box | null {
  const following = useStore((state) => lensOf(region, state.view.lens) === "follow" && !isPlacing(state));
  const method = useView("method");
  const frameAt = useMemo(() => {
    const frames = new Map<number, Box | null>([[0, null]]);
    const routes: Route[] = [];
    return (step: number): Box | null => {
      if (!following) return null;
      if (!frames.has(step)) {
        if (routes.length === 0) routes.push(...chosenFirst(runs, method).map((run) => routeOf(region, run)));
        frames.set(step, closeUpAt(stage, routes, step));
      }
      return frames.get(step)!;
    };
  }, [following, region, runs, method, stage]);
  const position = useMotion(({ position: at }) => (frameAt(Math.floor(at)) || frameAt(Math.ceil(at)) ? at : 0));
  return useMemo(() => {
    const [from, to] = [frameAt(Math.floor(position)), frameAt(Math.ceil(position))];
    return from === to ? from : frameBetween(from ?? stage.whole, to ?? stage.whole, position % 1);
  }, [frameAt, position, stage]);
}

/**
 * The part of the picture that Follow shows, or null for all of it. It stands still while a handle is held, and
 * glides when that is let go or when the user chooses something else to follow.
 */
export function useCloseUp(region: ShownRegion, runs: Run[], stage: Stage): Box | null {
  const wanted = useFollowed(region, runs, stage);
  const [leaving, setLeaving] = useState<{ frame: Box | null; share: number } | null>(null);
  const shown = useMemo(() => {
    if (!leaving) return wanted;
    if (leaving.share === 0 || leaving.frame === wanted) return leaving.frame;
    return frameBetween(leaving.frame ?? stage.whole, wanted ?? stage.whole, leaving.share);
  }, [leaving, wanted, stage]);

  const latest = useRef(shown);
  useLayoutEffect(() => {
    latest.current = shown;
    return noteCloseUp(runs, shown);
  }, [runs, shown]);

  useEffect(() => {
    let stop: (() => void) | undefined;
    let left = false;
    const change = (how: "jump" | "hold" | "glide"): void => {
      const frame = latest.current;
      const { lens, step } = getState().view;
      const mayMove = frame !== null || (lens === "follow" && step > 0);
      const leaves = how !== "jump" && mayMove;
      stop?.();
      // Even a state that is set to what it was costs React a second drawing, in every frame of a drag.
      if (leaves || left) setLeaving(leaves ? { frame, share: 0 } : null);
      left = leaves;
      if (how === "glide" && mayMove)
        stop = animate(SETTLE_MS, (time) => setLeaving(time < 1 ? { frame, share: easeInOut(time) } : null));
    };
    const stops = [
      useGrip.subscribe(({ held }) => change(held ? "hold" : "glide")),
      subscribe(({ view, scenario, tool }, before) => {
        if (useGrip.getState().held) return;
        const movedByHand = view.frame !== null && (view.frame !== before.view.frame || view.lens === "whole");
        if (scenario !== before.scenario || tool !== before.tool || movedByHand) change("jump");
        else if ((["lens", "method", "hide"] as const).some((key) => view[key] !== before.view[key])) change("glide");
      }),
    ];
    return () => [stop, ...stops].forEach((each) => each?.());
  }, []);
  return shown;
}
