import { memo, type ReactNode, useState } from "react";
import { usePathAlone } from "../../state/shown";
import { setState, setView, useStore, useView } from "../../state/store";
import { Select } from "../parts/Choice";
import { Enlarge } from "../parts/Enlarge";
import { Icon, IconButton } from "../parts/Icon";
import { Menu } from "../parts/Menu";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { fit } from "./framing";
import { isPlain, LENS_NAMES, lensOf, type ShownRegion } from "./shownRegion";
import { Tools } from "./Tools";

const DimensionSwitch = deferred("DimensionSwitch");
const LayersSheet = deferred("LayersSheet");
const SolidSheet = deferred("SolidSheet");
const ViewSheet = deferred("ViewSheet");

/** Fetched while the View menu is read, so that the stretch is seen from its beginning. */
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

const TITLES = { sketch: "Feasible region", shadow: "Projection", multipliers: "Multipliers’ region" };
const TERMS = { sketch: "region", shadow: "projection", multipliers: "dualRegion" } as const;

/** The tools take the place of the other controls, so that sketching leaves the picture's size as it is. */
export const RegionHead = memo(function RegionHead({ region }: { region: ShownRegion }): ReactNode {
  const [asked, alone] = [useView("lens"), usePathAlone()];
  // Only a method can rescale the region.
  const lens = alone && asked === "scaled" ? "whole" : lensOf(region, asked);
  const moved = useStore(({ view: { frame, camera } }) =>
    Boolean(frame || camera.zoom !== 1 || camera.panX || camera.panY),
  );
  const [toolsAsked, setToolsAsked] = useState(false);
  const toolInUse = useStore((state) => state.tool !== "move");
  const { kind } = region;
  const dimensions = region.axes.length;
  const plain = isPlain(lens);
  const sketchable = kind === "sketch" && dimensions > 1;
  const finish = (): void => {
    setToolsAsked(false);
    setState({ tool: "move" });
  };
  const fitButton = moved && <IconButton icon="fit" label="Fit" onClick={fit} />;
  // One button opens and closes the tools, and so keeps the focus.
  const sketching = sketchable && plain && (toolsAsked || toolInUse);
  return (
    <div className={`panel-head ${sketching ? "sketching" : ""}`}>
      {!sketching && (
        <h2 data-term={plain ? TERMS[kind] : lens}>
          {kind === "sketch" && plain ? <span>{TITLES[kind]}</span> : !plain ? LENS_NAMES[lens] : TITLES[kind]}
        </h2>
      )}
      <div className="head-controls">
        {kind === "shadow" && <ProjectionChoice region={region} />}
        {kind === "multipliers" && (
          <button className="link" onClick={() => setView({ space: "sketch", frame: null })}>
            Back to yours
          </button>
        )}
        {sketchable && plain && (
          <button className="offer" onClick={sketching ? finish : () => setToolsAsked(true)}>
            {!sketching && <Icon name="draw" />}
            {sketching ? "Done" : "Sketch"}
          </button>
        )}
        {sketching ? (
          <Tools region={region} />
        ) : (
          <>
            {sketchable && <DimensionSwitch dimensions={dimensions} />}
            {dimensions === 3 && <Menu label="Solid">{(close) => <SolidSheet region={region} close={close} />}</Menu>}
            <Menu label="View" onOpen={Rescaled.preload}>
              {(close) => <ViewSheet region={region} close={close} />}
            </Menu>
            <Menu label="Layers" term="layers">
              {(close) => <LayersSheet region={region} close={close} />}
            </Menu>
          </>
        )}
        {fitButton}
      </div>
      <Enlarge panel="region" name="the region" />
    </div>
  );
});
