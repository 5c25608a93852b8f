import { onDemand } from "./onDemand";

/** The first picture has no popup, and so does without Floating UI. */
export const Popup = onDemand(async () => (await import("./Popup")).Popup);
