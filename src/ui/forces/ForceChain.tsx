import type { ReactNode } from "react";
import type { Projection } from "../../geometry/camera";
import { norm, offset, pixelBetween, pixelDistance } from "../../geometry/vector";
import { nameOf } from "../../methods/list";
import type { Solution } from "../../solution/solve";
import { ofChosen } from "../../solution/summary";
import { useShownRuns } from "../../state/shown";
import { litConstraint, setHover, useStore, useView } from "../../state/store";
import { formatNumber } from "../../words/format";
import { Arrow } from "../plot/Arrow";
import { Avoid, Label } from "../plot/Label";
import { PRIORITY, type Spot } from "../plot/labelPlacer";
import { markers } from "../plot/markers";
import { polyline } from "../plot/paths";
import { Plot, type Size } from "../plot/Plot";
import { type ShownRegion, wallLabel } from "../region/shownRegion";
import { fitted, headToTail, type Link } from "./chain";
import { arrowOf, type Balance, lengthOf, useBalance, useChainProjection } from "./useBalance";
import "./forces.css";

const MARGIN = 24;
/** A link of fewer pixels than this gets no number. */
const NUMBERED_FROM = 7;

/** Outside the chain first, which turns left. */
function beside({ from, to }: Link): Spot[] {
  const length = pixelDistance(from, to) || 1;
  return [-1, 1].flatMap((sign) => {
    const side = { x: (sign * (to.y - from.y)) / length, y: (sign * (from.x - to.x)) / length };
    const reach = Math.max(Math.abs(side.x), Math.abs(side.y)) || 1;
    return [0.5, 0.3, 0.7].map((share) => ({
      ...offset(pixelBetween(from, to, share), side, 4),
      side: { x: side.x / reach, y: side.y / reach },
    }));
  });
}

interface ChainProps {
  balance: Balance;
  region: ShownRegion;
  projection: Projection;
  size: Size;
}

function Chain({ balance: { pull, pushes, open, cutting }, region, projection, size }: ChainProps): ReactNode {
  const lit = useStore(litConstraint);
  const joined = headToTail(
    arrowOf(projection, pull),
    pushes.map(({ force }) => arrowOf(projection, force)),
  );
  const [objective, ...links] = fitted(joined, size, MARGIN, 0.7 * lengthOf(projection, pull));
  const end = links.reduce((at, { from, to }) => offset(offset(at, to), from, -1), objective.to);
  const gap = { from: end, to: objective.from };
  return (
    <>
      <Arrow {...objective} className="pull" term="objective" size={14} />
      <Label at={beside(objective)} priority={PRIORITY.remark} className="strong" term="objective" slide={4}>
        objective
      </Label>
      {pushes.map((push, k) => {
        const [{ constraint }, link, cuts] = [push.wall, links[k], push === cutting?.push];
        const length = pixelDistance(link.from, link.to);
        const kind = cuts ? "push cutting" : "push";
        return (
          (cuts || length > 0.3) && (
            <g
              key={constraint}
              className={kind}
              data-term={cuts ? "cutShort" : "forces"}
              onPointerEnter={() => setHover({ constraint })}
              onPointerLeave={() => setHover(null)}
            >
              <path className={lit === constraint ? "lit-wall" : "reach-line"} d={polyline([link.from, link.to])} />
              {cuts && length < NUMBERED_FROM && <path className="cutting-ring" d={markers("dot", [link.to], 6)} />}
              <Arrow {...link} className="force" size={11} />
              {(cuts || length >= NUMBERED_FROM) && (
                <Label
                  at={beside(link)}
                  priority={cuts ? PRIORITY.title : PRIORITY.number}
                  className={`own-colour ${kind}`}
                  term="forces"
                >
                  {wallLabel(region, constraint)}
                </Label>
              )}
            </g>
          )
        );
      })}
      {open && (
        <>
          <path className="left-open" data-term="balance" d={polyline([gap.from, gap.to])} />
          <Label at={beside(gap)} priority={PRIORITY.remark} className="aside" term="balance" slide={MARGIN}>
            open
          </Label>
        </>
      )}
      <Avoid these={[objective, ...links, gap].map(({ from, to }) => ({ points: [from, to] }))} />
    </>
  );
}

function sentenceOn({ pushes, open, cutting }: Balance, region: ShownRegion): string {
  const pulling = pushes.some(({ strength }) => strength < -1e-9 * Math.max(...pushes.map((each) => each.strength)));
  const what = region.kind === "multipliers" ? "slack" : "multiplier";
  return [
    open
      ? `The chain is open by ${formatNumber(norm(open), 2)}: the ${what}s are not feasible.`
      : "Head to tail, the pushes cancel the objective.",
    pulling && `A wall whose ${what} is negative pulls.`,
    cutting &&
      `Push ${wallLabel(region, cutting.push.wall.constraint)} must stay positive, and that ${cutting.step === "next" ? "cuts this" : "cut the last"} step short.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Beside the region: the objective's pull and the walls' pushes, head to tail. */
export function ForceChain({ solution, region }: { solution: Solution; region: ShownRegion }): ReactNode {
  const runs = useShownRuns(solution);
  const run = ofChosen(runs, useView("method"));
  const balance = useBalance(solution, region, run);
  const { projection } = useChainProjection();
  if (typeof balance === "string") return <p className="no-forces fine">{balance}</p>;
  return (
    <div className="force-chain" role="group" aria-label="Forces">
      <h3 data-term="balance">Forces on {run ? `${nameOf(run.method).toLowerCase()}’s iterate` : "the bead"}</h3>
      <Plot>
        {(size) =>
          projection?.units.length === region.axes.length && <Chain {...{ balance, region, projection, size }} />
        }
      </Plot>
      <p className="panel-note" data-prose="words">
        {sentenceOn(balance, region)}
      </p>
    </div>
  );
}
