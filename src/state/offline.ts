import { setState } from "./store";

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Keeps the build for use without a network, and offers a newer one when it has arrived. */
export async function startOffline(): Promise<void> {
  if (!import.meta.env.PROD || import.meta.env.MODE === "single" || !navigator.serviceWorker) return;
  const registration = await navigator.serviceWorker.register("./sw.js");
  const offer = (): void => {
    const { waiting } = registration;
    if (!waiting || !navigator.serviceWorker.controller) return;
    const update = (): void => {
      // Another tab may have let the newer build in already.
      if (waiting.state !== "installed") return location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage({ type: "SKIP_WAITING" });
    };
    setState({ update });
  };
  const watch = (): void => registration.installing?.addEventListener("statechange", offer);
  offer();
  watch();
  registration.addEventListener("updatefound", watch);
  setInterval(() => registration.update().catch(() => undefined), CHECK_EVERY_MS);
}
