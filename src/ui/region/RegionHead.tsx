import { memo, type ReactNode } from "react";
import { switchDimensions } from "../../state/dimensions";
import { setView, useView } from "../../state/store";
import { Segmented, Select } from "../parts/Choice";
import { Enlarge } from "../parts/Enlarge";
import { Menu } from "../parts/Menu";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { LENS_NAMES, lensOf, type ShownRegion } from "./shownRegion";

const LayersSheet = deferred("LayersSheet");
const TracesSheet = deferred("TracesSheet");
const SolidSheet = deferred("SolidSheet");
const LensSheet = onDemand(async () => (await import("./lens/LensSheet")).LensSheet);

/** Fetched while the menu of lenses is read, so that the stretch is seen from its beginning. */
export const Rescaled = onDemand(async () => (await import("./lens/Rescaled")).Rescaled);

function ProjectionChoice({ region: { axisNames, variables } }: { region: ShownRegion }): ReactNode {
  const choose = (axis: number, name: string): void =>
    setView({ project: axisNames.includes(name) ? axisNames.toReversed() : axisNames.with(axis, name), frame: null });
  return ["Across", "Up"].map((label, axis) => (
    <Select<string>
      key={label}
      label={label}
      value={axisNames[axis]}
      options={variables.map((name) => [name, name])}
      onChange={(name) => choose(axis, name)}
    />
  ));
}

export const RegionHead = memo(function RegionHead({ region }: { region: ShownRegion }): ReactNode {
  const layout = useView("layout");
  const lens = lensOf(region, useView("lens"));
  const { kind } = region;
  const dimensions = region.axes.length;
  const titles = { sketch: "Feasible region", shadow: "Projection", multipliers: "Multipliers’ region" };
  return (
    <div className="panel-head">
      <h2>{kind === "sketch" ? <span>{titles[kind]}</span> : titles[kind]}</h2>
      <div className="head-controls">
        {kind === "shadow" && <ProjectionChoice region={region} />}
        {kind === "multipliers" && (
          <button className="link" onClick={() => setView({ space: "sketch", frame: null })}>
            Back to yours
          </button>
        )}
        {kind === "sketch" && dimensions > 1 && (
          <Segmented
            label="Dimensions"
            value={dimensions}
            options={[
              [2, "2-D"],
              [3, "3-D"],
            ]}
            onChange={(next) => next !== dimensions && switchDimensions()}
          />
        )}
        {dimensions > 1 && (
          <Segmented
            label="Layout"
            value={layout}
            options={
              [
                ["overlay", "Overlay"],
                ["split", "Split"],
              ] as const
            }
            onChange={(next) => setView({ layout: next })}
          />
        )}
        <Menu label={LENS_NAMES[lens]} onOpen={Rescaled.preload}>
          {(close) => <LensSheet region={region} close={close} />}
        </Menu>
        {dimensions === 3 && <Menu label="Solid">{(close) => <SolidSheet region={region} close={close} />}</Menu>}
        <Menu label="Layers">{(close) => <LayersSheet region={region} close={close} />}</Menu>
        {dimensions > 1 && <Menu label="Traces">{(close) => <TracesSheet region={region} close={close} />}</Menu>}
      </div>
      <Enlarge panel="region" name="the region" />
    </div>
  );
});
