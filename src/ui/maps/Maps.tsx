import { type ReactNode, useMemo } from "react";
import { isNewton, nameOf, type NewtonId } from "../../methods/list";
import { SETTING_NAMES } from "../../scenario/scenario";
import type { MapKind } from "../../scenario/view";
import { mapsFor, settingsOf, startsOutside } from "../../solution/maps";
import type { Solution } from "../../solution/solve";
import { useShownRuns } from "../../state/shown";
import { setView, useView } from "../../state/store";
import { formatList } from "../../words/format";
import type { MapPicture } from "../../worker/mapClient";
import { MethodChoice } from "../parts/MethodChoice";
import { AllHidden } from "../parts/AllHidden";
import { Select } from "../parts/Choice";
import { Figure } from "../parts/Figure";
import { LegendItem, MethodName } from "../parts/Legend";
import { Plot } from "../plot/Plot";
import { colourBySteps, colourByWinner, type Swatch } from "./colouring";
import { MapPlot } from "./MapPlot";
import { useMap } from "./useMap";
import { useStrideNote } from "./useStrideNote";
import { useWidthInRem } from "./useWidthInRem";

export { prepareMapWorker } from "../../worker/mapClient";

/** In rem: the upright axis, which the maps share, and the least width that a map is of use at. */
const ROOM = { axis: 2.7, map: 7.4 };

function describe(kind: MapKind): string {
  const symbols = settingsOf(kind)?.map((setting) => SETTING_NAMES[setting].symbol);
  return symbols ? `Steps over ${formatList(symbols)}` : `${kind === "winner" ? "Fastest" : "Steps"} from every start`;
}

function MapLegend({ swatches, winner }: { swatches: Swatch[]; winner: boolean }): ReactNode {
  return (
    <div className="legend map-legend" data-roving>
      {!winner && <LegendItem term="maps" text="steps" />}
      {swatches.map(({ label, term = "maps", fill, className }, k) => (
        <LegendItem key={k} term={term} text={label}>
          <rect x={-12} y={-7} width={24} height={14} fill={fill} className={className} />
        </LegendItem>
      ))}
    </div>
  );
}

function summarise({ job, grids, done }: MapPicture): string {
  if (done < 1) return "It is still being filled in.";
  const range = (cells: Int16Array): string => {
    const solved = cells.filter((steps) => steps >= 0);
    return solved.length > 0 ? `${Math.min(...solved)} to ${Math.max(...solved)} steps` : "never converges";
  };
  const outside = Array.from(grids[0], (_, cell) => startsOutside(job, cell));
  const ranges = grids.map((grid, k) => {
    const [within, beyond] = [false, true].map((side) => range(grid.filter((_, cell) => outside[cell] === side)));
    return `${nameOf(job.methods[k])}: ${job.axes.kind === "start" ? `${within} from inside, ${beyond} from outside` : within}.`;
  });
  return ranges.join(" ");
}

function ShownMaps({ solution, methods }: { solution: Solution; methods: NewtonId[] }): ReactNode {
  const kinds = mapsFor(solution);
  const [asked, followed] = [useView("map"), useView("method")];
  const kind = kinds.includes(asked) ? asked : kinds[0];
  const { picture, stale, outdated, failed } = useMap(solution, kind, methods);
  const winner = kind === "winner";
  // A map of the other sort has other axes, and cannot stand in while the new one starts.
  const usable = picture && (picture.job.axes.kind === "start") === !settingsOf(kind) ? picture : null;
  const colouring = useMemo(() => usable && (winner ? colourByWinner : colourBySteps)(usable), [usable, winner]);
  const summary = useMemo(() => (usable ? summarise(usable) : ""), [usable]);
  const done = stale ? 0 : (usable?.done ?? 0);
  const stride = useStrideNote(winner && done === 1 ? usable!.job : null);

  const [row, width] = useWidthInRem();
  const mapped = usable?.job.methods ?? [];
  const oneAtATime = !winner && mapped.length > 1 && width < ROOM.axis + mapped.length * ROOM.map;
  const chosen = mapped.find((method) => method === followed) ?? mapped[0];
  const drawn = winner ? mapped.slice(0, 1) : oneAtATime ? [chosen] : mapped;
  return (
    <Figure name="Maps" summary={`${describe(kind)}. ${summary}`} className="maps">
      <div className="tab-controls">
        <Select
          label="Map"
          value={kind}
          options={kinds.map((each) => [each, describe(each)] as const)}
          onChange={(map) => setView({ map })}
        />
        {oneAtATime && <MethodChoice methods={mapped} chosen={chosen} />}
        {failed && <span className="complaint">The maps’ worker stopped. Leave this tab and come back to retry.</span>}
        {!failed && done < 1 && <progress aria-label="Map filled in" value={done} />}
        {!failed && done === 1 && !oneAtATime && (
          <span className="fine pointing-hint">Point to preview, click to set</span>
        )}
      </div>
      <div ref={row} className={`map-row ${outdated ? "outdated" : ""} ${oneAtATime ? "one-at-a-time" : ""}`}>
        {drawn.map((method, k) => (
          <div key={k} className="copy" style={{ flexBasis: `${k === 0 ? ROOM.axis : 0}rem` }}>
            {!winner && <MethodName method={method} />}
            <Plot>
              {(size) => (
                <MapPlot
                  name={winner ? "Map of winners" : `Map of ${method}`}
                  picture={usable!}
                  swatches={colouring!.swatches}
                  cells={colouring!.maps[mapped.indexOf(method)]}
                  first={k === 0}
                  {...{ solution, size }}
                />
              )}
            </Plot>
          </div>
        ))}
      </div>
      {colouring && <MapLegend swatches={colouring.swatches} winner={winner} />}
      {stride && (
        <p className="finding map-note" data-term="stride">
          {stride}
        </p>
      )}
    </Figure>
  );
}

export function Maps({ solution }: { solution: Solution }): ReactNode {
  const hideAhead = useView("reveal");
  const methods = useShownRuns(solution)
    .map(({ method }) => method)
    .filter(isNewton);
  if (solution.analysis.diagnosis.status !== "optimal") {
    return <p className="placeholder">With no optimum, no run converges, so there are no steps to count.</p>;
  }
  if (methods.length === 0) return <AllHidden what="a map" />;
  if (!hideAhead) return <ShownMaps {...{ solution, methods }} />;
  return (
    <div className="stand-in">
      <p>A map tells how every run ends, so Reveal keeps it back.</p>
      <button className="offer" onClick={() => setView({ reveal: false })}>
        Show everything
      </button>
    </div>
  );
}
