import type { ReactNode } from "react";
import { ContourPlot, type ContourPlotProps } from "./ContourPlot";
import { customContours } from "./customContours";

/** Apart from `ContourPlot`, so that the first page load does without d3-contour. */
export function CustomContourPlot(props: ContourPlotProps): ReactNode {
  return <ContourPlot {...props} contoursOf={customContours} />;
}
