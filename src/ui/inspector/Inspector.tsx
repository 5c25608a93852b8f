import { type KeyboardEvent, memo, type ReactNode, useEffect, useMemo, useRef } from "react";
import { TABS } from "../../scenario/view";
import { setView, useStore, useView } from "../../state/store";
import { Enlarge } from "../parts/Enlarge";
import { Guard } from "../parts/Guard";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { useInTurn } from "../parts/useInTurn";
import { ARROW_KEYS } from "../plot/pointer";

const TAB_NAMES = { convergence: "Convergence", step: "This step", maps: "Maps", table: "Table" };
const CONTENTS = {
  convergence: deferred("Convergence"),
  step: onDemand(async () => (await import("../step/ThisStep")).ThisStep),
  maps: onDemand(async () => {
    const { Maps, prepareMapWorker } = await import("../maps/Maps");
    prepareMapWorker();
    return Maps;
  }),
  table: deferred("IterateTable"),
};

const Tabs = memo(function Tabs(): ReactNode {
  const tab = useView("tab");
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = ARROW_KEYS[event.key]?.x;
    // After a click on a tab, the arrow keys go on stepping.
    if (!move || (event.target as Element).hasAttribute("data-pressed")) return;
    event.stopPropagation();
    const next = (TABS.indexOf(tab) + move + TABS.length) % TABS.length;
    setView({ tab: TABS[next] });
    (event.currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <div className="panel-head">
      <div className="tabs" role="tablist" aria-label="Details" onKeyDown={onKeyDown}>
        {TABS.map((each) => (
          <button
            key={each}
            role="tab"
            aria-selected={each === tab}
            tabIndex={each === tab ? 0 : -1}
            onClick={() => setView({ tab: each })}
          >
            {TAB_NAMES[each]}
          </button>
        ))}
      </div>
      <Enlarge panel="inspector" name="the details" />
    </div>
  );
});

export function Inspector(): ReactNode {
  const tab = useView("tab");
  const body = useRef<HTMLDivElement>(null);
  const solution = useInTurn(
    useStore((state) => state.solution),
    body,
  );
  const content = useMemo(() => {
    const Content = CONTENTS[tab];
    if (solution?.startingPoint && solution.analysis.barrier!.form.d > 0) return <Content solution={solution} />;
    return solution && <p className="placeholder">No steps to show.</p>;
  }, [tab, solution]);
  const solved = solution !== null;
  // The maps' code and worker are small, and having them ready is a good part of their first picture's time.
  useEffect(() => void (solved && setTimeout(CONTENTS.maps.preload, 300)), [solved]);
  return (
    <div className="inspector">
      <Tabs />
      <div ref={body} className="tab-body" role="tabpanel" aria-label={TAB_NAMES[tab]}>
        <Guard key={tab}>{content}</Guard>
      </div>
    </div>
  );
}
