import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Format, ExportOptions } from "./figureFiles";
import { fileStemOf, type PageFigure } from "./figures";
import { save } from "./save";

export interface ExportRequest extends ExportOptions {
  figure: PageFigure;
  format: Format;
}

/** Carries out a request for as long as it is shown. It is modal, since the frames are copied from the page itself. */
export function Exporting({ request, onEnd }: { request: ExportRequest; onEnd(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [share, setShare] = useState<number>();
  const end = useEffectEvent(onEnd);

  useEffect(() => {
    const [element, job] = [dialog.current!, new AbortController()];
    const { signal } = job;
    element.showModal();
    const make = (): Promise<Blob> => request.format.make({ ...request, signal, onProgress: setShare });
    void save(fileStemOf(request.figure) + request.format.ending, make, signal).then(() => element.close());
    // Escape takes the sheet away, and this with it. The focus can go back only once the page is no longer inert.
    const finish = (): void => {
      job.abort();
      end();
    };
    element.addEventListener("close", finish, { signal });
    return () => void (signal.aborted || finish());
  }, [request]);

  return (
    <dialog ref={dialog} className="exporting" aria-label="Exporting" onKeyDown={(event) => event.stopPropagation()}>
      <p>
        {request.figure.name} as {request.format.name}
      </p>
      <div className="row">
        <progress aria-label="Exported so far" value={share} />
        <button className="offer" onClick={() => dialog.current!.close()}>
          Cancel
        </button>
      </div>
    </dialog>
  );
}
