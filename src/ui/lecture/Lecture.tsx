import { type ReactNode, useEffect } from "react";
import { useStore } from "../../state/store";
import { lendClicker } from "../pageEvents";
import { click } from "./clicker";
import { LectureCard } from "./LectureCard";
import { LectureEditor } from "./LectureEditor";
import "./lecture.css";

export function Lecture({ brief }: { brief: boolean }): ReactNode {
  const [place, editing] = [useStore((state) => state.lecture), useStore((state) => state.editingLecture)];
  useEffect(() => lendClicker(click), []);
  if (!place) return null;
  return editing && !brief ? <LectureEditor place={place} /> : <LectureCard {...{ place, brief }} />;
}
