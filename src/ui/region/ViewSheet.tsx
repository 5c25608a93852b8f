import type { ReactNode } from "react";
import { toggleTheme } from "../../state/display";
import { setView, useView } from "../../state/store";
import { Check } from "../parts/Choice";
import { Icon, IconButton } from "../parts/Icon";
import { fit, zoomBy, zoomToOptimum } from "./framing";
import { LensSheet } from "./lens/LensSheet";
import { type SheetProps, TracesSheet } from "./RegionMenus";
import { isPlain, lensOf } from "./shownRegion";

/** How the region is looked at: the lens, the zoom and Split, and beside them the traces of other runs. */
export function ViewSheet({ region, close }: SheetProps): ReactNode {
  const plain = isPlain(lensOf(region, useView("lens")));
  const split = useView("layout") === "split";
  const spacious = region.axes.length > 1;
  return (
    <div className="sheet-columns">
      <div>
        <LensSheet region={region} close={close} />
        <hr />
        <div className="row">
          Zoom
          <span className="zoom-buttons">
            <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(region, 1.6)} />
            <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(region, 1 / 1.6)} />
            <IconButton icon="fit" label="Fit the region" onClick={fit} />
            <IconButton
              icon="target"
              label="Zoom to the optimum"
              onClick={() => zoomToOptimum(region)}
              disabled={!plain || region.analysis.diagnosis.status !== "optimal"}
            />
          </span>
        </div>
        {spacious && (
          <Check term="layout" checked={split} onChange={(on) => setView({ layout: on ? "split" : "overlay" })}>
            Split: a picture for each method
          </Check>
        )}
      </div>
      <div>
        {spacious && <TracesSheet region={region} close={close} />}
        {spacious && <hr />}
        <button className="item" onClick={toggleTheme}>
          <Icon name="theme" />
          Switch between light and dark
        </button>
      </div>
    </div>
  );
}
