import type { ComponentType, ReactNode } from "react";
import { create } from "zustand";

/**
 * A component whose code loads when it is first shown. Unlike React's `lazy`, which holds a late arrival back for
 * 300 ms, it appears as soon as it can.
 */
export function onDemand<P extends object>(
  load: () => Promise<ComponentType<P>>,
): ComponentType<P> & { preload(): void } {
  const useLoaded = create<{ Loaded?: ComponentType<P>; error?: unknown }>(() => ({}));
  let asked = false;
  const preload = (): void => {
    if (asked) return;
    asked = true;
    load().then(
      (Loaded) => useLoaded.setState({ Loaded }),
      (error) => useLoaded.setState({ error }),
    );
  };
  function OnDemand(props: P): ReactNode {
    const { Loaded, error } = useLoaded();
    if (error) throw error;
    preload();
    return Loaded ? <Loaded {...props} /> : null;
  }
  return Object.assign(OnDemand, { preload });
}
