import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import type { Run } from "../../solution/runs";
import { MethodName } from "../parts/Legend";
import { Plot, type Size } from "../plot/Plot";

/** A picture's usual width over its height, and the pixels that its name takes. */
const [SHAPE, HEADING] = [1.2, 20];

/** The number of columns that gives the largest pictures. */
export function columnsFor(count: number, { width, height }: Size): number {
  const sideWith = (columns: number): number =>
    Math.min(width / columns / SHAPE, height / Math.ceil(count / columns) - HEADING);
  let best = 1;
  for (let columns = 2; columns <= count; columns++) if (sideWith(columns) > sideWith(best)) best = columns;
  return best;
}

interface CopiesProps {
  /** The runs of each copy. */
  copies: Run[][];
  named: boolean;
  children(runs: Run[], size: Size, index: number): ReactNode;
}

/** The picture once, or with Split a grid of one for each method. */
export function Copies({ copies, named, children }: CopiesProps): ReactNode {
  const grid = useRef<HTMLDivElement>(null);
  const [columns, setColumns] = useState(1);
  const count = copies.length;
  useLayoutEffect(() => {
    const element = grid.current!;
    const measure = (): void =>
      setColumns(count === 1 ? 1 : columnsFor(count, { width: element.clientWidth, height: element.clientHeight }));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [count]);
  return (
    <div
      ref={grid}
      className={`copies${named ? " split" : ""}${count > 4 ? " many" : ""}`}
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {copies.map((runs, k) => (
        <div key={k} className="copy">
          {named && <MethodName method={runs[0].method} />}
          <Plot>{(size) => children(runs, size, k)}</Plot>
        </div>
      ))}
    </div>
  );
}
