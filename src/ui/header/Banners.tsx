import { memo, type ReactNode, useEffect } from "react";
import { setState, setView, useStore, useView } from "../../state/store";
import { IconButton } from "../parts/Icon";

/** What stands between the header and the pictures: an alert, a newer build, and the link's title and note. */
export const Banners = memo(function Banners(): ReactNode {
  const [alert, update] = [useStore((state) => state.alert), useStore((state) => state.update)];
  const presenting = useStore((state) => state.presenting);
  const [title, note] = [useView("title"), useView("note")];
  useEffect(() => void (document.title = title ? `${title} – Newton Paths` : "Newton Paths"), [title]);
  const heading = presenting ? "" : title;
  return (
    <>
      {alert && (
        <div className="banner alert">
          <p role="alert">{alert}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => setState({ alert: null })} />
        </div>
      )}
      {update && !presenting && (
        <div className="banner">
          <p aria-live="polite">A newer Newton Paths is ready. Your work is in the address, and stays.</p>
          <button className="offer" onClick={update}>
            Update
          </button>
        </div>
      )}
      {(heading || note) && (
        <div className="banner caption">
          <p tabIndex={note.length > 150 ? 0 : undefined}>
            {heading && <b>{heading}</b>} {note}
          </p>
          <IconButton icon="close" label="Remove the title and note" onClick={() => setView({ title: "", note: "" })} />
        </div>
      )}
    </>
  );
});
