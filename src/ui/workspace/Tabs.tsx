import { type KeyboardEvent, memo, type ReactNode } from "react";
import { TABS, type View } from "../../scenario/view";
import { setView, useStore, useView } from "../../state/store";
import { Enlarge } from "../parts/Enlarge";
import { ARROW_KEYS } from "../plot/pointer";
import { tabOf } from "./arrangement";

export const TAB_NAMES: Record<View["tab"], string> = {
  convergence: "Overview",
  step: "This step",
  theorems: "Theorems",
  maps: "Maps",
  experiments: "Experiments",
  table: "Table",
};

/** `filled` says that the tab has the whole workspace, so that enlarging the one is enlarging the other. */
export const Tabs = memo(function Tabs({ filled }: { filled: boolean }): ReactNode {
  const [tab, check] = [useStore(tabOf), useView("check")];
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = ARROW_KEYS[event.key]?.x;
    // After a click on a tab, the arrow keys go on stepping.
    if (!move || check || (event.target as Element).hasAttribute("data-pressed")) return;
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
            data-term={each === "step" ? "thisStep" : each}
            aria-selected={each === tab}
            disabled={check && each !== tab}
            tabIndex={each === tab ? 0 : -1}
            onClick={() => setView({ tab: each })}
          >
            {TAB_NAMES[each]}
          </button>
        ))}
      </div>
      {filled && <Enlarge panel="inspector" name="the details" />}
    </div>
  );
});
