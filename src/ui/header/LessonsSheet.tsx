import { type ReactNode, useState } from "react";
import { messageOf } from "../../problem/inputError";
import { openedLecture } from "../../scenario/link/link";
import { openLesson } from "../../state/address";
import { addScene } from "../../state/lectureEdits";
import {
  enterLecture,
  lastReadLecture,
  lecturesLeftChanged,
  openLecture,
  openSavedLecture,
} from "../../state/lectures";
import { deleteLecture, type SavedLecture, savedLectures } from "../../state/savedLectures";
import { setState, useStore } from "../../state/store";
import { titleOf } from "../../teaching/lecture/lecture";
import { readLecture } from "../../teaching/lecture/markdown";
import { CLASS_PLAN, COURSE, titleOfLesson } from "../../teaching/lessons";
import { counted } from "../../words/format";
import { IconButton } from "../parts/Icon";
import "./lessonsSheet.css";

const MOST_LEFT = 5;
const DATE = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", hour: "numeric", minute: "2-digit" });

function summaryOf(markdown: string): { title: string; scenes: number } {
  try {
    const lecture = readLecture(markdown);
    return { title: titleOf(lecture).slice(0, 60), scenes: lecture.scenes.length };
  } catch {
    return { title: "Damaged lecture", scenes: 0 };
  }
}

/** A deletion can be taken back for as long as the sheet is open. */
function SavedRow({ saved, open }: { saved: SavedLecture; open(): void }): ReactNode {
  const [{ title, scenes }] = useState(() => summaryOf(saved.markdown));
  const [restore, setRestore] = useState<(() => void) | null>(null);
  const toggle = (): void => {
    restore?.();
    const next = restore ? null : deleteLecture(saved);
    setRestore(() => next);
  };
  return (
    <li>
      <button className="item" disabled={restore !== null} onClick={open}>
        <span>{title}</span>
        <span className="fine">
          {restore ? "Deleted" : `${counted(scenes, "scene")}, ${DATE.format(saved.savedAt)}`}
        </span>
      </button>
      <IconButton
        icon={restore ? "undo" : "erase"}
        label={`${restore ? "Restore" : "Delete"} “${title}”`}
        onClick={toggle}
      />
    </li>
  );
}

export function LessonsSheet({ close }: { close(): void }): ReactNode {
  const source = useStore(({ lecture }) => lecture?.source);
  const [saved] = useState(savedLectures);
  const lastRead = source && "lecture" in source ? null : lastReadLecture();
  const choose = (action: () => void): void => {
    close();
    try {
      action();
    } catch (error) {
      setState({ alert: `The lecture cannot be opened. ${messageOf(error)}` });
    }
  };
  const item = (text: string, action: () => void, key = text): ReactNode => (
    <button key={key} className="item" onClick={() => choose(action)}>
      {text}
    </button>
  );
  return (
    <>
      {COURSE.map((name, k) => item(`${k > 0 ? `${k}. ` : ""}${titleOfLesson(name)}`, () => openLesson(name)))}
      <p className="fine">Your own work comes back when you leave a lesson.</p>
      {lecturesLeftChanged()
        .slice(-MOST_LEFT)
        .map((work) =>
          item(
            `Back to your changes in “${titleOf(work.lecture!).slice(0, 60)}”`,
            () => enterLecture(work),
            work.lecture!.id,
          ),
        )}
      <hr />
      {item(source ? "Add this picture as a scene" : "Begin a lecture with this picture", addScene)}
      {lastRead &&
        item(`Back to “${summaryOf(lastRead).title}”`, () => openLecture(openedLecture({ lecture: lastRead })))}
      {item(titleOfLesson(CLASS_PLAN), () => openLesson(CLASS_PLAN))}
      <p className="fine">A lecture is a list of live scenes with captions, in one link or one Markdown file.</p>
      {saved.length > 0 && (
        <>
          <hr />
          <p className="fine">Your lectures, on this device</p>
          <ul className="saved-lectures" aria-label="Your lectures">
            {saved.map((each, k) => (
              <SavedRow key={k} saved={each} open={() => choose(() => openSavedLecture(each))} />
            ))}
          </ul>
        </>
      )}
    </>
  );
}
