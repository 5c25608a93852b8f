import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { type Part, PARTS } from "../../scenario/view";
import { lectureAddress } from "../../state/address";
import {
  addScene,
  changeScene,
  deleteScene,
  differsFromScene,
  moveScene,
  renameLecture,
  replacePicture,
  showInScene,
} from "../../state/lectureEdits";
import { showScene } from "../../state/lectures";
import { isUnstored } from "../../state/savedLectures";
import { isShown, type LecturePlace, setState, useStore } from "../../state/store";
import { readScript, withLastStep } from "../../teaching/lecture/script";
import { Check } from "../parts/Choice";
import { Fold } from "../parts/Fold";
import { IconButton } from "../parts/Icon";
import { copyText, useCopied } from "../share/clipboard";
import { panelsOf } from "../workspace/arrangement";
import { downloadLecture } from "./downloadLecture";
import { Line, Prose } from "./Prose";

const PART_NAMES: Record<Exclude<Part, "caption">, string> = {
  region: "Region",
  inspector: "Chart or tab",
  contours: "Contours",
  steps: "Steps",
  mu: "μ",
  sentence: "Step in words",
  pairs: "Pairs",
  tools: "Tools",
  problem: "Problem",
  verdict: "Verdict",
  theta: "θ",
  sigma: "σ",
  tau: "τ",
  mu0: "μ₀",
  beta: "β",
  gamma: "γ",
  rule: "Rule",
  settings: "Settings",
  methods: "Methods",
};

function PartChoice(): ReactNode {
  const view = useStore((state) => state.view);
  const parts = PARTS.filter((part) => part !== "caption");
  // With no list, the pairs come and go with the contours.
  const { contours } = panelsOf({ tab: view.tab, show: [], enlarge: null, embed: false, check: false });
  const byDefault = (part: Part): boolean => contours || !["contours", "pairs"].includes(part);
  const isTicked = (part: Part): boolean => (view.show.length > 0 ? isShown(view, part) : byDefault(part));
  const toggle = (part: Part, on: boolean): void => {
    const show = parts.filter((each) => (each === part ? on : isTicked(each)));
    showInScene(String(show) === String(parts.filter(byDefault)) ? [] : show.length > 0 ? show : ["caption"]);
  };
  return (
    <div className="part-choice">
      {parts.map((part) => (
        <Check key={part} checked={isTicked(part)} onChange={(on) => toggle(part, on)}>
          {PART_NAMES[part]}
        </Check>
      ))}
    </div>
  );
}

function SceneList({ place: { scenes, index } }: { place: LecturePlace }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const row = list.current!.children[index] as HTMLElement;
    list.current!.scrollTop = row.offsetTop - (list.current!.clientHeight - row.offsetHeight) / 2;
  }, [index]);
  return (
    <ol ref={list} className="scene-list" aria-label="Scenes">
      {scenes.map(({ title }, k) => (
        <li key={k}>
          <button aria-current={k === index} onClick={() => showScene(k)}>
            <span>
              {k + 1}. <Line>{title.trim() || "Untitled scene"}</Line>
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}

function CopyLink({ place }: { place: LecturePlace }): ReactNode {
  const { text, done } = useCopied();
  const outcome = text && text === lectureAddress(place) && (done ? "Copied" : "Refused: use Share");
  return (
    <button className="offer" aria-live="polite" onClick={() => void copyText(lectureAddress(place))}>
      {outcome || "Copy link"}
    </button>
  );
}

export function LectureEditor({ place }: { place: LecturePlace }): ReactNode {
  const { scenes, index } = place;
  const { title, caption } = scenes[index];
  const { text, mistakes, lastStep } = readScript(caption);
  const titleField = useRef<HTMLInputElement>(null);
  const differs = useStore(useMemo(() => differsFromScene(place), [place]));
  return (
    <section className="lecture lecture-editor" aria-label="Lecture">
      <h2 className="unseen">Edit the lecture</h2>
      <div className="row">
        <input
          aria-label="Lecture title"
          placeholder="Lecture title"
          value={place.title}
          onChange={({ target }) => renameLecture(target.value)}
        />
        <button className="primary" onClick={() => setState({ editingLecture: false })}>
          Done
        </button>
      </div>
      {isUnstored(place.id) && (
        <p className="complaint">
          This browser’s storage is full or turned off. To keep the lecture, save it as Markdown or copy its link.
        </p>
      )}
      <SceneList place={place} />
      <button className="offer" onClick={() => (addScene(), titleField.current!.focus())}>
        Add this picture as a scene
      </button>
      <input
        ref={titleField}
        aria-label="Scene title"
        placeholder={`Title of scene ${index + 1}`}
        value={title}
        onChange={({ target }) => changeScene({ title: target.value })}
      />
      <textarea
        aria-label="Caption"
        placeholder="Caption, with *emphasis* and $x_i s_i = \mu$"
        rows={caption.length > 120 ? 7 : 3}
        value={caption}
        onChange={({ target }) => changeScene({ caption: target.value })}
      />
      {/[$*_]/.test(text) && (
        <div className="scene-words fine">
          <Prose>{text}</Prose>
        </div>
      )}
      {mistakes.length > 0 && <p className="complaint">{mistakes.join(" ")}</p>}
      <div className="scene-actions">
        <button className="offer" title="This scene takes the picture that is on screen" onClick={replacePicture}>
          Replace picture
        </button>
        <IconButton icon="back" label="Move the scene up" disabled={index === 0} onClick={() => moveScene(-1)} />
        <IconButton
          icon="next"
          label="Move the scene down"
          disabled={index === scenes.length - 1}
          onClick={() => moveScene(1)}
        />
        <IconButton icon="erase" label="Delete the scene" disabled={scenes.length === 1} onClick={deleteScene} />
      </div>
      {differs && <p className="fine">The picture on screen is not this scene’s. Replace it, or add it as a scene.</p>}
      <label className="last-step">
        Next scene after step
        <input
          inputMode="numeric"
          placeholder="last"
          value={lastStep ?? ""}
          onChange={({ target }) => {
            const digits = target.value.replace(/\D/g, "").slice(0, 5);
            changeScene({ caption: withLastStep(caption, digits ? Number(digits) : null) });
          }}
        />
      </label>
      <Fold title="What is on screen">
        <PartChoice />
      </Fold>
      <div className="row">
        <button className="offer" onClick={() => downloadLecture(place)}>
          Save as Markdown
        </button>
        <CopyLink place={place} />
      </div>
    </section>
  );
}
