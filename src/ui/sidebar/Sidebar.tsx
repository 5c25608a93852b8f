import { memo, type ReactNode } from "react";
import { useStore } from "../../state/store";
import { Fold } from "../parts/Fold";
import { Guard } from "../parts/Guard";
import { onDemand } from "../parts/onDemand";
import { Methods } from "./Methods";
import { ProblemEditor } from "./ProblemEditor";
import { Sliders } from "./Sliders";
import { Verdict } from "./Verdict";

const LessonCard = onDemand(async () => (await import("./LessonCard")).LessonCard);
const MoreSettings = onDemand(async () => (await import("./MoreSettings")).MoreSettings);

/** When `brief`, it is a strip with the verdict and the sliders only. */
export const Sidebar = memo(function Sidebar({ brief }: { brief: boolean }): ReactNode {
  const lesson = useStore((state) => state.lesson);
  return (
    <aside className="sidebar" aria-label="Controls">
      <Guard>{lesson && <LessonCard place={lesson} />}</Guard>
      {!brief && <ProblemEditor />}
      <Verdict />
      <Sliders />
      {!brief && (
        <Guard>
          <Fold title="More settings">
            <MoreSettings />
          </Fold>
          <Methods />
        </Guard>
      )}
    </aside>
  );
});
