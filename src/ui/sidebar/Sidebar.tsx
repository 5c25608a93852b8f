import { memo, type ReactNode, useState } from "react";
import { changeView } from "../../state/edits";
import { useStore } from "../../state/store";
import { ExerciseButton } from "../givens/ExerciseButton";
import { Fold } from "../parts/Fold";
import { Guard } from "../parts/Guard";
import { Icon } from "../parts/Icon";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { Methods } from "./Methods";
import { ProblemEditor } from "./ProblemEditor";
import { Sliders } from "./Sliders";
import { Verdict } from "./Verdict";

const Lecture = onDemand(async () => (await import("../lecture/Lecture")).Lecture);
const MoreSettings = deferred("MoreSettings");
const Strip = deferred("Strip");

/** When `brief`, it is a strip under the pictures, until Settings docks all of it beside them. */
export const Sidebar = memo(function Sidebar({ brief }: { brief: boolean }): ReactNode {
  const lecturing = useStore((state) => state.lecture !== null);
  const partial = useStore(({ view: { show } }) => show.length > 0 && String(show) !== "caption");
  const [docked, setDocked] = useState(false);
  if (docked && !brief) setDocked(false);
  const strip = brief && !docked;
  return (
    <aside className={`sidebar ${strip ? "strip" : docked ? "docked" : ""}`} aria-label="Controls">
      <Guard>{lecturing && <Lecture brief={brief} />}</Guard>
      {brief && (
        <button className="settings-switch" aria-expanded={docked} onClick={() => setDocked(!docked)}>
          Settings
          <Icon name={docked ? "close" : "next"} />
        </button>
      )}
      {!strip && <ExerciseButton />}
      <Guard>{strip ? <Strip /> : <ProblemEditor />}</Guard>
      <Verdict />
      <Sliders />
      {!strip && (
        <Guard>
          <Fold title="More settings">
            <MoreSettings />
          </Fold>
          <Methods />
        </Guard>
      )}
      {partial && !strip && (
        <button className="link show-all" onClick={() => changeView({ show: [] })}>
          Show all panels and controls
        </button>
      )}
    </aside>
  );
});
