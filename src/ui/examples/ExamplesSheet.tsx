import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import { type Example, EXAMPLES, linkOf } from "../../teaching/examples";
import { readLink } from "../../scenario/link/link";
import type { Solution } from "../../solution/solve";
import { openLink } from "../../state/address";
import { backgroundSolver } from "../../state/solving";
import { Thumbnail } from "./Thumbnail";

const OPENED = EXAMPLES.map(({ link }) => readLink(link));

let solved: Solution[] = [];

export function ExamplesSheet({ close }: { close(): void }): ReactNode {
  const [solutions, setSolutions] = useState(solved);
  useEffect(() => {
    const solver = backgroundSolver();
    void (async () => {
      for (const { scenario } of OPENED.slice(solved.length)) {
        const solution = await solver.solve(scenario);
        if (!solution) break;
        setSolutions((solved = [...solved, solution]));
      }
      solver.stop();
    })();
    return solver.stop;
  }, []);

  const choose = (event: MouseEvent, example: Example): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    close();
    openLink(linkOf(example));
  };
  return (
    <div className="examples">
      {EXAMPLES.map((example, k) => (
        <a key={example.title} href={linkOf(example)} onClick={(event) => choose(event, example)}>
          <Thumbnail solution={solutions[k]} project={OPENED[k].view.project} />
          <span>
            <b>{example.title}</b>
            {example.notice}
          </span>
        </a>
      ))}
    </div>
  );
}
