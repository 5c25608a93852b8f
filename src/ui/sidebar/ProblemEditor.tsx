import {
  type ClipboardEvent,
  type CSSProperties,
  memo,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Analysis } from "../../solution/analysis";
import { conflictOf } from "../../solution/summary";
import { openPasted } from "../../state/files";
import { forgetMended, typeInEditor, useMended } from "../../state/mending";
import { selectConstraint, selectedConstraint } from "../../state/pairs";
import { litConstraint, setHover, useSetting, useStore } from "../../state/store";
import { useThrottled } from "../parts/useThrottled";

const ROWS = { least: 4, most: 9 };
/** Longer lines are set smaller, so that less of them is out of sight. */
const ROOMY_COLUMNS = 25;
/** Only this many lines are marked, from the first that is in sight. */
const MARKED_ROWS = 60;

function constraintsByLine(analysis?: Analysis): Map<number, number[]> {
  const lines = new Map<number, number[]>();
  analysis?.problem.constraints.forEach(({ span: { line } }, i) => lines.get(line)?.push(i) ?? lines.set(line, [i]));
  return lines;
}

function gutterText(labels: string[]): string {
  return labels.length > 2 ? `${labels[0]}–${labels.at(-1)}` : labels.join(",");
}

function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
  if (openPasted(event.clipboardData.getData("text/plain"), event.currentTarget)) event.preventDefault();
}

/** A plain text box over a backdrop that numbers the constraints and marks lines. */
export const ProblemEditor = memo(function ProblemEditor(): ReactNode {
  const lp = useSetting("lp");
  const [isFocused, setFocused] = useState(false);
  const mended = useMended((mended) => (isFocused && mended?.lp === lp ? mended.written.lp : null));
  const sketched = useThrottled(lp);
  const text = mended ?? (isFocused ? lp : sketched);
  const failure = useStore((state) => (state.failure?.stopped ? null : state.failure));
  const analysis = useThrottled(useStore((state) => (state.failure || mended ? undefined : state.solution?.analysis)));
  const selected = useStore(selectedConstraint);
  const lit = useStore(litConstraint);
  const [scroll, setScroll] = useState({ top: 0, left: 0, line: 0 });
  const box = useRef<HTMLTextAreaElement>(null);
  const byLine = useMemo(() => constraintsByLine(analysis), [analysis]);
  const firstLines = text.split("\n", ROWS.most);
  const rows = Math.max(ROWS.least, firstLines.length);
  const longest = Math.max(...firstLines.map((line) => line.length));
  const conflict = analysis ? conflictOf(analysis) : [];
  const place = failure?.place;

  const lineHeight = (): number => parseFloat(getComputedStyle(box.current!).lineHeight);
  useEffect(() => {
    const area = box.current!;
    if (place && document.activeElement !== area) area.scrollTop = (place.line - 2) * lineHeight();
  }, [place]);

  const constraintUnder = ({ clientY, currentTarget }: PointerEvent): number | undefined => {
    const y =
      clientY -
      currentTarget.getBoundingClientRect().top +
      scroll.top -
      parseFloat(getComputedStyle(box.current!).paddingTop);
    return byLine.get(Math.floor(y / lineHeight()) + 1)?.[0];
  };
  const at = (line: number, column = 1): CSSProperties =>
    ({ "--row": line - 1, "--column": column - 1 }) as CSSProperties;
  const marks = Array.from({ length: MARKED_ROWS }, (_, k) => {
    const line = scroll.line + k;
    const own = byLine.get(line);
    if (!own) return null;
    const state = own.includes(lit!)
      ? "lit"
      : own.some((i) => conflict.includes(i))
        ? "conflict"
        : own.includes(selected!)
          ? "selected"
          : "";
    return (
      <div key={line} className={`editor-line ${state}`} style={at(line)}>
        <span>{gutterText(own.map((i) => analysis!.labels[i]))}</span>
      </div>
    );
  });

  return (
    <section className="problem">
      <h2>
        <label htmlFor="problem">Problem</label>
      </h2>
      <div
        className={`editor ${longest > ROOMY_COLUMNS ? "tight" : ""}`}
        onPointerMove={(event) => {
          const constraint = constraintUnder(event);
          setHover(constraint === undefined ? null : { constraint });
        }}
        onPointerLeave={() => setHover(null)}
        onPointerDown={(event) => event.target !== box.current && selectConstraint(constraintUnder(event) ?? NaN)}
      >
        <div className="editor-marks" style={{ top: -scroll.top }} aria-hidden>
          {marks}
          {place && (
            <div className="editor-line mistake" style={at(place.line, place.column)}>
              <span>!</span>
              <i style={{ marginLeft: -scroll.left }} />
            </div>
          )}
        </div>
        <textarea
          ref={box}
          id="problem"
          value={text}
          rows={rows}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          placeholder={"max 3x + 5y\nx + 2y <= 8\nx, y >= 0"}
          aria-invalid={Boolean(failure)}
          aria-describedby="verdict"
          onChange={({ target }) => typeInEditor(target.value)}
          onFocus={() => {
            forgetMended();
            setFocused(true);
          }}
          onBlur={() => setFocused(false)}
          onPaste={onPaste}
          onScroll={({ currentTarget: { scrollTop: top, scrollLeft: left } }) =>
            setScroll({ top, left, line: Math.floor(top / lineHeight()) })
          }
        />
      </div>
      {mended && <p className="fine">Mended. You will see it written out when you leave this box.</p>}
    </section>
  );
});
