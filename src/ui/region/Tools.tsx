import { memo, type ReactNode } from "react";
import { OPENING_SCENARIO } from "../../scenario/scenario";
import { setState, type Tool, useStore } from "../../state/store";
import { changeView } from "../../state/edits";
import { Icon, type IconName } from "../parts/Icon";
import { useTracesKey } from "../parts/TracesKey";
import type { ShownRegion } from "./shownRegion";

type ToolEntry = [tool: Tool, icon: IconName, name: string, hint: string];

const TOOLS: Record<number, ToolEntry[] | undefined> = {
  2: [
    ["move", "move", "Move", "Drag a corner, an edge, the start or the arrow."],
    ["draw", "draw", "Draw", "Click the corners of a new region."],
    ["add", "add", "Add", "Click or drag to add a corner."],
    ["cut", "cut", "Cut", "Drag a line across the region."],
    ["erase", "erase", "Erase", "Click an edge or a corner to delete it."],
  ],
  3: [
    ["move", "turn", "Turn", "Drag to turn the solid."],
    ["push", "push", "Push", "Drag a face in or out."],
    ["tilt", "tilt", "Tilt", "Drag a face to tilt it."],
    ["slice", "slice", "Slice", "Click or drag a corner or an edge to cut it off."],
    ["erase", "erase", "Erase", "Click a face to delete it."],
  ],
};

function toolsFor({ kind, axes }: ShownRegion): ToolEntry[] {
  return (kind === "sketch" && TOOLS[axes.length]) || [];
}

export const Tools = memo(function Tools({ region }: { region: ShownRegion }): ReactNode {
  const active = useStore((state) => state.tool);
  const tools = toolsFor(region);
  if (tools.length === 0) return null;
  return (
    <div className="tools" role="group" aria-label="Sketching tools">
      {tools.map(([tool, icon, name, hint]) => (
        <button key={tool} aria-pressed={tool === active} title={hint} onClick={() => setState({ tool })}>
          <Icon name={icon} />
          {name}
        </button>
      ))}
    </div>
  );
});

/** What the tool in hand does, or what the traces are. The first tool's hint is for the opening page alone. */
export const Hint = memo(function Hint({ region }: { region: ShownRegion }): ReactNode {
  const active = useStore((state) => state.tool);
  const untouched = useStore(
    ({ canUndo, view, scenario }) =>
      !canUndo && scenario.lp === OPENING_SCENARIO.lp && !view.frame && view.step === 0 && view.layout === "overlay",
  );
  const traces = useTracesKey();
  const hint = toolsFor(region).find(([tool]) => tool === active)?.[3];
  if (hint && active !== "move") return <p className="hint active">{hint}</p>;
  if (!traces)
    return untouched && hint && <p className="hint">{hint} Rest on any term, or tap it, to have it explained.</p>;
  return (
    <p className="hint active">
      {traces} <button onClick={() => changeView({ traces: [] })}>Clear</button>
    </p>
  );
});
