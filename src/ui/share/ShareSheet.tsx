import { type ReactNode, useState } from "react";
import { TEXT_LENGTHS } from "../../scenario/link/keys";
import { shareableAddress } from "../../state/address";
import { changeView } from "../../state/edits";
import { useStore, useView } from "../../state/store";
import { Check } from "../parts/Choice";
import { copyText, useCopied } from "./clipboard";
import { LongLink } from "./LongLink";
import { QrCode } from "./QrCode";

const escapeAttribute = (text: string): string => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const copied = useCopied();
  const outcome = copied.text !== text ? "" : copied.done ? "Copied" : "Copying was refused: select it and copy";
  return (
    <div className="copyable">
      <label>
        <span>
          {label} <b aria-live="polite">{outcome}</b>
        </span>
        <input readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <button className="offer" aria-label={`Copy: ${label}`} onClick={() => void copyText(text)}>
        Copy
      </button>
    </div>
  );
}

export function ShareSheet(): ReactNode {
  const whole = useStore();
  const [withLecture, setWithLecture] = useState(true);
  const state = withLecture ? whole : { ...whole, lecture: null };
  const [title, note] = [useView("title"), useView("note")];
  const address = shareableAddress(state);
  const source = escapeAttribute(shareableAddress(state, { embed: true }));
  const snippet = `<iframe src="${source}" title="${escapeAttribute(title || "Newton Paths")}" width="100%" height="640" style="border:0" loading="lazy"></iframe>`;
  const local = location.protocol === "file:" || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return (
    <div className="share-sheet">
      <QrCode address={address} />
      <div className="share-fields">
        <Copyable label="Link" text={address} />
        <LongLink {...{ address, state }} />
        {whole.lecture && (
          <Check checked={withLecture} onChange={setWithLecture}>
            With the whole lecture
          </Check>
        )}
        <label>
          Title
          <input
            value={title}
            maxLength={TEXT_LENGTHS.title}
            onChange={({ target }) => changeView({ title: target.value }, "title")}
          />
        </label>
        <label>
          Note
          <textarea
            rows={3}
            value={note}
            maxLength={TEXT_LENGTHS.note}
            onChange={({ target }) => changeView({ note: target.value }, "note")}
          />
        </label>
        <Copyable label="For a course page" text={snippet} />
        <p className="fine">
          The link holds the problem, the settings, the view and the traces. Nothing is sent to a server.
          {local && " This address works on this computer only. Others can paste it into their own copy of the page."}
        </p>
      </div>
    </div>
  );
}
