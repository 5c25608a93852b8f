import { type Lecture, titleOf } from "../../teaching/lecture/lecture";
import { writeLecture } from "../../teaching/lecture/markdown";
import { download } from "../export/download";

export function downloadLecture(lecture: Lecture): void {
  // A path on this computer would mean nothing to anyone else.
  const address = location.protocol === "file:" ? "" : location.href.split("#")[0];
  const name =
    titleOf(lecture)
      .replace(/[^\p{L}\d]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "lecture";
  download(`${name}.md`, new Blob([writeLecture(lecture, address)], { type: "text/markdown" }));
}
