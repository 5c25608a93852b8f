// What follows the first picture, in one request: sketching, the plots beside the region, menus, layers and traces.
// `deferred` reaches these. A large feature has an `onDemand` of its own.

export { Convergence } from "./charts/Convergence";
export { Contours } from "./contours/Contours";
export { Dividers } from "./dividers/Dividers";
export { IterateTable } from "./table/IterateTable";
export { ZoomListener } from "./plot/ZoomListener";
export { AnswerFold } from "./prices/AnswerFold";
export { Dual } from "./prices/Dual";
export { DialAndLocator } from "./region/DialAndLocator";
export { DimensionSwitch } from "./region/DimensionSwitch";
export { LensNote } from "./region/lens/LensNote";
export { Ellipsoid } from "./region/overlays/Ellipsoid";
export { MovedWalls } from "./region/overlays/MovedWalls";
export { Overlays } from "./region/overlays/Overlays";
export { PolygonHandles } from "./region/plane/PolygonHandles";
export { SketchTool } from "./region/plane/SketchTools";
export { LayersSheet, SolidSheet } from "./region/RegionMenus";
export { TraceSolver } from "./region/TraceSolver";
export { ViewSheet } from "./region/ViewSheet";
export { MoreSettings } from "./sidebar/MoreSettings";
export { Offers } from "./sidebar/Offers";
export { OwnPath } from "./sidebar/OwnPath";
export { Rivals } from "./sidebar/Rivals";
export { Strip } from "./strip/Strip";
export { StepSentence } from "./transport/StepSentence";
export { PairChoice } from "./transport/PairChoice";
