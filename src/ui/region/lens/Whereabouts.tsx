import type { ReactNode } from "react";
import { type Box, sizeOf } from "../../../geometry/box";
import { deferred } from "../../deferred";
import type { Viewport } from "../shownRegion";

const Locator = deferred("Locator");

/** A frame moved by hand gets a locator from this magnification on. */
const LOST_FROM = 4;

/** The locator, once the picture is only a part of the region. `fitted` is what shows when nothing is magnified. */
export function Whereabouts({ viewport, fitted }: { viewport: Viewport; fitted: Box }): ReactNode {
  const part = viewport.closeUp ?? viewport.visible;
  const times = sizeOf(fitted)[0] / sizeOf(part)[0];
  const needed = viewport.closeUp ? Math.abs(Math.log(times)) > 0.1 : times >= LOST_FROM;
  return needed && <Locator {...{ viewport, part, times }} />;
}
