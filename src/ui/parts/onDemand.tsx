import { type ComponentType, type ReactNode, useEffect, useLayoutEffect } from "react";
import { create } from "zustand";

/** How many components on the page are waiting for their code, and how many failed to get it. */
export const useLoads = create(() => ({ pending: 0, failed: 0, retries: 0 }));

export function countAs(status: "pending" | "failed"): () => void {
  useLoads.setState((loads) => ({ [status]: loads[status] + 1 }));
  return () => useLoads.setState((loads) => ({ [status]: loads[status] - 1 }));
}

export function retryLoads(): void {
  useLoads.setState(({ retries }) => ({ retries: retries + 1 }));
}

/** Many browsers never ask twice for a module, and then only a reload helps. With no network that would leave a blank tab. */
function reloadIfReachable(): void {
  fetch(location.href, { method: "HEAD", cache: "no-store" }).then(
    ({ ok }) => ok && location.reload(),
    () => undefined,
  );
}

/**
 * A component whose code loads when it is first shown. Unlike React's `lazy`, it is not held back for 300 ms, and it
 * asks again after a failure.
 */
export function onDemand<P extends object>(
  load: () => Promise<ComponentType<P>>,
  placeholder: ReactNode = null,
): ComponentType<P> & { preload(): void } {
  const useCode = create<{ Loaded?: ComponentType<P>; failed: boolean }>(() => ({ failed: false }));
  const preload = (isRetry = false): void => {
    if (useCode.getState().Loaded) return;
    useCode.setState({ failed: false });
    // After the picture that is being drawn. The shared styles go first, so that a view's own come after them.
    setTimeout(() =>
      Promise.all([import("../styles/onDemand.css"), load()]).then(
        ([, Loaded]) => useCode.setState({ Loaded }),
        () => {
          useCode.setState({ failed: true });
          if (isRetry) reloadIfReachable();
        },
      ),
    );
  };
  function OnDemand(props: P): ReactNode {
    const { Loaded, failed } = useCode();
    useEffect(() => {
      preload();
      return useLoads.subscribe(({ retries }, before) => retries > before.retries && preload(true));
    }, []);
    useLayoutEffect(() => (Loaded ? undefined : countAs(failed ? "failed" : "pending")), [Loaded, failed]);
    return Loaded ? <Loaded {...props} /> : placeholder;
  }
  return Object.assign(OnDemand, { preload: () => preload() });
}
