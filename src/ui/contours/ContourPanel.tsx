import { type ReactNode } from "react";
import { methodOf, nameOf } from "../../methods/list";
import { fullStep } from "../../solution/iteration";
import { outcomeInBrief, pairLabel } from "../../solution/summary";
import { formatNumber, formatPoint } from "../../words/format";
import { Enlarge } from "../parts/Enlarge";
import { Figure } from "../parts/Figure";
import { MethodName } from "../parts/Legend";
import { colourOf } from "../plot/colour";
import { Plot } from "../plot/Plot";
import { ContourPlot, type ContourPlotProps } from "./ContourPlot";
import { customContours } from "./customContours";
import type { Moment } from "./moment";
import { describeGroup } from "./PairGroups";
import { termOfFunction } from "../parts/term";

type ContourPanelProps = Omit<ContourPlotProps, "size" | "remarks">;

/** Words tell of whole steps, and so stay as they are while a step is animated. */
function summarise({ solution: { analysis }, pairs, groups }: ContourPanelProps, moment: Moment): string {
  const { method, index, mu, iterate, run, hideAhead, isBead } = moment;
  const opening = isBead
    ? `The bead, at μ = ${formatNumber(mu)}.`
    : `${nameOf(method)} at step ${index}, with target μ = ${formatNumber(mu)}.`;
  const ending = iterate.step || isBead ? "" : ` ${run.reason}`;
  if (pairs.length > 1) {
    const parts = groups.map((group) => ` ${describeGroup(group)}.`).join("");
    return `${opening} All ${pairs.length} pairs are shown against the curve xs = μ.${parts}${ending}`;
  }
  const [pair] = pairs;
  const where = `Pair ${pairLabel(analysis, pair)} is at ${formatPoint([iterate.x[pair], iterate.s[pair]], formatNumber)}.`;
  if (!iterate.step || hideAhead) return `${opening} ${where}${ending}`;
  const lengths = `its length is ${formatNumber(iterate.step.stepX)} in x and ${formatNumber(iterate.step.stepS)} in s`;
  const end = formatPoint(fullStep(moment, pair), formatNumber);
  return `${opening} ${where} The full Newton step ends at ${end}. As it is taken, ${lengths}.`;
}

function whyNoDirection({ method, mu, iterate, run }: Moment, sigma: number): string | null {
  if (iterate.step || run.outcome !== "breakdown" || mu !== 0 || sigma !== 0) return null;
  const { letter, paper } = methodOf(method);
  if (!paper?.oneSided) return paper ? null : run.reason;
  return `With μ = 0, ${letter} no longer depends on ${paper.oneSided.uses}, so it gives no direction.`;
}

export function ContourPanel(props: ContourPanelProps): ReactNode {
  const { solution, window, band } = props;
  const moment = props.iteration.before ?? props.iteration;
  const { method, mu, run, iterate, isBead } = moment;
  const { letter, paper, formula: own } = methodOf(method);
  const formula = own?.text ?? solution.scenario.phi;
  const note = whyNoDirection(moment, solution.scenario.sigma);
  const remarks: ContourPlotProps["remarks"] = [];
  if (!iterate.step && !note && !isBead)
    remarks.push([run.outcome === "converged" ? "converged" : outcomeInBrief(run), "outcome"]);
  if (iterate.step?.kind === "centring") remarks.push(["centring step", "centring"]);
  if (band && !band.holds(iterate)) remarks.push([`outside ${band.name}`, "neighbourhood"]);
  if (!window.shared) remarks.push(["own axes", "ownAxes"]);
  return (
    <Figure name={`Contours of ${letter}`} summary={summarise(props, moment)} className="contour-panel">
      <div className={own ? "panel-head" : "panel-head long-formula"}>
        <h2 className={colourOf(method)}>
          {!isBead && <MethodName method={method} />}
          <span className="formula symbol" data-term={termOfFunction(letter)} data-hint={own ? undefined : formula}>
            {letter} = {formula}
          </span>
        </h2>
        <span
          className="target"
          data-term="mu"
          data-hint={iterate.step || isBead ? undefined : "The run has ended, and this was its last."}
        >
          <span className="symbol">μ</span> = {formatNumber(mu, mu < 1e-3 || mu >= 1e6 ? 2 : 3)}
        </span>
      </div>
      <span className="corner-enlarge">
        <Enlarge panel={method} name={`the panel of ${letter}`} />
      </span>
      {note && <p className="panel-note">{note}</p>}
      <Plot>
        {(size) => <ContourPlot {...props} {...{ size, remarks }} contoursOf={paper ? undefined : customContours} />}
      </Plot>
    </Figure>
  );
}
