import { memo, type ReactNode, useEffect } from "react";
import { dismissOutdatedAlerts } from "../../state/alerts";
import { setState, useStore } from "../../state/store";
import { IconButton } from "../parts/Icon";
import { onDemand, retryLoads, useLoads } from "../parts/onDemand";
import { Caption } from "./Caption";

const Question = onDemand(async () => (await import("../practice/Question")).Question);

/** What stands between the header and the pictures: an alert, a newer build, the link's title and note, and its exercise. */
export const Banners = memo(function Banners(): ReactNode {
  const [alert, update] = [useStore((state) => state.alert), useStore((state) => state.update)];
  const presenting = useStore((state) => state.presenting);
  const practising = useStore(({ view }) => view.exercise !== "");
  const unloaded = useLoads(({ failed }) => failed > 0);
  useEffect(dismissOutdatedAlerts, []);
  return (
    <>
      {unloaded && (
        <div className="banner alert">
          <p role="alert">A part of the page could not be loaded. Your work is unchanged.</p>
          <button className="offer" onClick={retryLoads}>
            Try again
          </button>
        </div>
      )}
      {alert && (
        <div className="banner alert">
          <p role="alert">{alert}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => setState({ alert: null })} />
        </div>
      )}
      {update && !presenting && (
        <div className="banner">
          <p aria-live="polite">A newer Newton Paths is ready. Your work is in the address, and stays.</p>
          <button className="offer" onClick={update}>
            Update
          </button>
        </div>
      )}
      <Caption />
      {practising && <Question />}
    </>
  );
});
