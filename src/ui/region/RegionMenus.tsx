import type { ReactNode } from "react";
import { isNewton, type MethodId, nameOf } from "../../methods/list";
import { HOME_CAMERA } from "../../geometry/camera";
import { SETTING_NAMES } from "../../scenario/scenario";
import { slidersOf } from "../../scenario/textbookRules";
import { MOST_PINS } from "../../scenario/trace";
import { SHAPES, shapeText } from "../../teaching/shapes";
import { type Layer, LAYERS } from "../../scenario/view";
import { AUTOMATIC_START, replaceProblem } from "../../state/edits";
import { usePathAlone, useShownRuns } from "../../state/shown";
import { getState, setState, setView, useStore, useView } from "../../state/store";
import { canPin, canTrace, clearTraces, pinRuns, sweep } from "../../state/traces";
import { Check, Segmented, Select } from "../parts/Choice";
import type { ShownRegion } from "./shownRegion";

export interface SheetProps {
  region: ShownRegion;
  close(): void;
}

const LAYER_NAMES: Record<Layer, [flat: string | null, solid: string]> = {
  path: ["Central path, with each target ringed", "Central path, with each target ringed"],
  levels: ["Level lines of the objective", "Level plane through the iterate"],
  barrier: ["Barrier contours round the target", "A level surface of the barrier round the target"],
  dikin: ["Dikin ellipse at each iterate", "Dikin ellipsoid at each iterate"],
  directions: ["All directions from one iterate", "All directions from one iterate"],
  neighbourhood: ["Neighbourhood of the central path", "Neighbourhood of the central path"],
  forces: ["Forces: each wall’s push", "Forces: each wall’s push"],
  shadows: [null, "Shadows and drop lines"],
};

export function LayersSheet({ region }: SheetProps): ReactNode {
  const [layers, method, space] = [useView("layers"), useView("method"), useView("space")];
  const snapping = useStore((state) => state.snapping);
  const solution = useStore((state) => state.solution!);
  const { side } = solution.scenario;
  const alone = usePathAlone();
  const toggle = (layer: Layer, on: boolean): void =>
    setView({ layers: LAYERS.filter((each) => (each === layer ? on : layers.includes(each))) });
  const methods = useShownRuns(solution)
    .map((run) => run.method)
    .filter((each) => isNewton(each) || layers.includes("forces"));
  return (
    <>
      {LAYERS.map((layer) => {
        const name = LAYER_NAMES[layer][Number(region.axes.length === 3)];
        return (
          name && (
            <Check
              key={layer}
              term={layer === "dikin" ? "dikinEllipse" : layer}
              checked={layers.includes(layer)}
              onChange={(on) => toggle(layer, on)}
            >
              {name}
            </Check>
          )
        );
      })}
      <Check term="bead" checked={alone} onChange={(on) => setView({ hide: on ? ["all"] : [] })}>
        The path alone, with a bead to drag
      </Check>
      {methods.length > 0 && (
        <div className="row">
          Layers follow
          <Select<MethodId>
            label="Layers follow"
            value={methods.find((each) => each === method) ?? methods[0]}
            options={methods.map((each) => [each, nameOf(each)])}
            onChange={(next) => setView({ method: next })}
          />
        </div>
      )}
      <hr />
      <Check checked={snapping} onChange={(on) => setState({ snapping: on })}>
        Snap sketches to the grid
      </Check>
      <hr />
      {region.analysis.dualRegion ? (
        <>
          <Segmented
            label="Which region"
            value={space}
            options={
              [
                ["sketch", "Your region"],
                ["multipliers", "The multipliers’ region", "dualRegion"],
              ] as const
            }
            onChange={(next) => setView({ space: next, frame: null, camera: HOME_CAMERA })}
          />
          <p className="fine">
            The multipliers solve a linear program of their own, the dual of yours. With the side set to {side}, they
            are the paper’s <i>{side === "primal" ? "s" : "x"}</i>. Switching sides, under More settings, swaps the
            paths of g and h.
          </p>
        </>
      ) : (
        <p className="fine">
          The multipliers’ region can be drawn too, if there is an optimum, and one to three more pairs than dimensions.
        </p>
      )}
    </>
  );
}

export function TracesSheet({ region, close }: SheetProps): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const traced = useStore((state) => state.view.traces.length > 0);
  const runs = useStore(canTrace);
  const pinnable = useStore(canPin);
  const item = (text: string, act: () => unknown, enabled = runs): ReactNode => (
    <button key={text} className="item" data-term="traces" disabled={!enabled} onClick={() => (close(), act())}>
      {text}
    </button>
  );
  return (
    <>
      {item("Pin these runs, to compare with the next", pinRuns, pinnable)}
      {runs && !pinnable && <p className="fine">{MOST_PINS} pins are the most. Clear the traces to pin more.</p>}
      <hr />
      {slidersOf(scenario).map((key) =>
        item(`Sweep ${SETTING_NAMES[key].name.toLowerCase()} ${SETTING_NAMES[key].symbol}`, () => sweep(key)),
      )}
      {item(
        "Rotate the objective",
        () => sweep("objective"),
        runs && region.kind === "sketch" && region.axes.length > 1,
      )}
      <hr />
      {item("Clear the traces", clearTraces, traced)}
    </>
  );
}

export function SolidSheet({ region, close }: SheetProps): ReactNode {
  const look = (azimuth: number, elevation: number): void =>
    setView({ camera: { ...getState().view.camera, azimuth, elevation } });
  const views = [
    [0, 0],
    [270, 0],
    [270, 90],
  ];
  const startFrom = (shape: (typeof SHAPES)[number]): void => {
    close();
    replaceProblem({ lp: shapeText(shape), ...AUTOMATIC_START }, undefined, { camera: HOME_CAMERA });
  };
  return (
    <>
      {region.axisNames.map((name, axis) => (
        <button key={axis} className="item" onClick={() => look(views[axis][0], views[axis][1])}>
          Look along <code>{name}</code>
        </button>
      ))}
      <button className="item" onClick={() => setView({ camera: HOME_CAMERA, frame: null })}>
        Reset the view
      </button>
      {region.kind === "sketch" && <hr />}
      {region.kind === "sketch" &&
        SHAPES.map((shape) => (
          <button key={shape} className="item" onClick={() => startFrom(shape)}>
            Start from a {shape}
          </button>
        ))}
    </>
  );
}
