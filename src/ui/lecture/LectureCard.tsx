import { type ReactNode, useEffect, useMemo } from "react";
import { openLesson } from "../../state/address";
import { leaveLecture, showScene } from "../../state/lectures";
import { practise } from "../../state/practice";
import { type LecturePlace, setState, useView } from "../../state/store";
import { faultOf, titleOf } from "../../teaching/lecture/lecture";
import { lessonAfter, titleOfLesson } from "../../teaching/lessons";
import { Icon, IconButton } from "../parts/Icon";
import { Line } from "./Prose";
import { ReadOn } from "./ReadOn";
import { SceneText } from "./SceneText";
import "./sceneOnPhone.css";

/** A caption with more letters than this would crush the pictures from below, and stands beside them. */
const LONG_CAPTION = 300;

function Ending({ place: { source } }: { place: LecturePlace }): ReactNode {
  if (!("lesson" in source)) return null;
  const next = lessonAfter(source.lesson);
  return (
    <div className="endings">
      {source.lesson === "start" && (
        <button className="offer ending" onClick={() => practise("primal-dual")}>
          Practise a step by hand
        </button>
      )}
      <button className="primary ending" onClick={() => (next ? openLesson(next) : leaveLecture())}>
        {next ? `Next lesson: ${titleOfLesson(next)}` : "Finish"}
      </button>
    </div>
  );
}

export function LectureCard({ place, brief }: { place: LecturePlace; brief: boolean }): ReactNode {
  const { scenes, index, source } = place;
  const { title, caption } = scenes[index];
  const fault = useMemo(() => faultOf(place, index), [place, index]);
  // On a phone the page scrolls, and a new scene is read from its top.
  useEffect(() => void scrollTo({ top: 0 }), [index, source]);
  // A frame on a course page has no other work to go back to.
  const embedded = useView("embed");
  const isLast = index === scenes.length - 1;
  const kind = "lesson" in source ? "lesson" : "lecture";
  return (
    <section className={`lecture lecture-card ${caption.length > LONG_CAPTION ? "long" : ""}`} aria-label="Lecture">
      <div className="lecture-head">
        <span className="fine">
          <Line>{titleOf(place)}</Line>
        </span>
        {!brief && (
          <IconButton
            icon="draw"
            label={kind === "lesson" ? "Edit a copy of the lesson" : "Edit the lecture"}
            onClick={() => setState({ editingLecture: true })}
          />
        )}
        {!embedded && <IconButton icon="close" label={`Leave the ${kind}`} onClick={leaveLecture} />}
      </div>
      <div key={`${place.title} ${index} ${caption}`} className="scene" tabIndex={0} role="group" aria-label="Caption">
        <h2>
          <Line>{title.trim() || `Scene ${index + 1}`}</Line>
        </h2>
        {fault && <p className="complaint">{fault}</p>}
        <SceneText caption={caption} />
        <ReadOn />
      </div>
      <div className="lecture-foot">
        <IconButton icon="back" label="Previous scene" disabled={index === 0} onClick={() => showScene(index - 1)} />
        <span className="fine" aria-live="polite">
          {index + 1} of {scenes.length}
          <span className="unseen">: {title}</span>
        </span>
        {isLast && kind === "lesson" && !embedded ? (
          <Ending place={place} />
        ) : (
          <button className="primary" disabled={isLast} onClick={() => showScene(index + 1)}>
            Next scene
            <Icon name="next" />
          </button>
        )}
      </div>
    </section>
  );
}
