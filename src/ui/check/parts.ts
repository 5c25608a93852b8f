// All of Check my work, in one request.

export { CheckedPair } from "./CheckedPair";
export { CheckMyWork } from "./CheckMyWork";
export { OwnStepInRegion } from "./OwnArrows";
