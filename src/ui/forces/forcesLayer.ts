// The two halves of the layer, which load together.
export { ForceChain } from "./ForceChain";
export { WallPushes } from "./WallPushes";
