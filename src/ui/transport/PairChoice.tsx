import { memo, type ReactNode } from "react";
import { labelOf } from "../../words/labels";
import { askedPair, chosenPair, hasLogAxes, selectConstraint } from "../../state/pairs";
import { litConstraint, setHover, setView, useStore } from "../../state/store";
import { Select } from "../parts/Choice";
import { Menu } from "../parts/Menu";

const MOST_BUTTONS = 8;

/** Which (xᵢ, sᵢ) the contour panels show, and on what axes. */
export const PairChoice = memo(function PairChoice(): ReactNode {
  const analysis = useStore((state) => state.solution?.analysis);
  const chosen = useStore((state) => (state.solution ? chosenPair(state.solution, askedPair(state)) : "all"));
  const lit = useStore(litConstraint);
  const log = useStore(hasLogAxes);
  const pairs = analysis?.barrier?.form.pairs;
  if (!analysis || !pairs?.length) return null;
  // The pairs differ by powers of ten, so on linear axes most would lie on an axis.
  const choose = (next: number | "all"): void =>
    next === "all" ? setView({ pair: "all", axes: "log" }) : selectConstraint(pairs[next]);
  const options = [
    ["all", "all"] as const,
    ...pairs.map((constraint, i) => [i, labelOf(analysis, constraint)] as const),
  ];

  return (
    <div className="pair-choice" data-term="pair">
      <span>Pair</span>
      {pairs.length > MOST_BUTTONS ? (
        <Select<number | "all"> label="Pair" value={chosen} options={options} onChange={choose} />
      ) : (
        <div className="segmented pairs" role="group" aria-label="Pair">
          {options.map(([option, text]) => (
            <button
              key={option}
              aria-label={option === "all" ? "all pairs" : `Pair ${text}`}
              aria-pressed={option === chosen}
              className={option !== "all" && pairs[option] === lit ? "lit" : undefined}
              onClick={() => choose(option)}
              onPointerEnter={() => option !== "all" && setHover({ constraint: pairs[option] })}
              onPointerLeave={() => setHover(null)}
            >
              {text}
            </button>
          ))}
        </div>
      )}
      <button
        className="toggle"
        data-term="log"
        aria-pressed={log}
        onClick={() => setView({ axes: log ? "linear" : "log" })}
      >
        Log axes
      </button>
    </div>
  );
});

/** The same behind one button, unless a link's `show` has put the choice beside the step's controls or left it out. */
export const PairMenu = memo(function PairMenu(): ReactNode {
  const label = useStore((state) => {
    const { solution, view } = state;
    if (!solution?.analysis.barrier || view.show.length > 0) return null;
    const { analysis } = solution;
    const chosen = chosenPair(solution, askedPair(state));
    return chosen === "all" ? "All pairs" : `Pair ${labelOf(analysis, analysis.barrier!.form.pairs[chosen])}`;
  });
  return (
    label && (
      <Menu label={label} className="pair-menu">
        {() => <PairChoice />}
      </Menu>
    )
  );
});
