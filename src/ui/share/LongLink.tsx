import type { ReactNode } from "react";
import { VIEW_KEYS } from "../../scenario/link/keys";
import { sharedScenario, type State } from "../../state/store";
import { counted } from "../../words/format";
import { download } from "../export/download";
import { downloadLecture } from "../lecture/downloadLecture";

/** Slide programs and mail are reported to cut links at about this length. */
const SAFE_LENGTH = 2000;

function tracesLeftOut(state: State): number {
  const { traces } = state.view;
  return traces.length - VIEW_KEYS.traces.write(traces, sharedScenario(state)).split("|").filter(Boolean).length;
}

/** What may not arrive with a link, and a file to send in its place. */
export function LongLink({ address, state }: { address: string; state: State }): ReactNode {
  const { lecture } = state;
  const leftOut = tracesLeftOut(state);
  const save = (): void =>
    lecture && "lecture" in lecture.source
      ? downloadLecture(lecture)
      : download("newton-paths-link.txt", new Blob([`${address}\n`], { type: "text/plain" }));
  return (
    <>
      {address.length > SAFE_LENGTH && (
        <p className="fine">
          This link has {address.length.toLocaleString("en")} characters, and slide programs and mail may break one past
          about {SAFE_LENGTH.toLocaleString("en")}. A file is safer, and Open reads it back.{" "}
          <button className="offer" onClick={save}>
            Save as a file
          </button>
        </p>
      )}
      {leftOut > 0 && (
        <p className="complaint">
          The link leaves out {counted(leftOut, "trace")} whose problem is too long to repeat.
        </p>
      )}
    </>
  );
}
