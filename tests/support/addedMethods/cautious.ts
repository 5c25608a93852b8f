import { runAffineScaling } from "../../../src/methods/affineScaling";
import type { Rival, RivalRun, RivalWording } from "../../../src/methods/method";

export const runCautious: RivalRun = (request) =>
  runAffineScaling({ ...request, settings: { ...request.settings, tau: request.option === "half" ? 0.5 : 0.25 } });

export const cautious: Rival<"share"> = {
  name: "Cautious",
  sentence: "Cautious goes a fixed share of the way to the wall.",
  colour: { light: "#654321", dark: "#fedcba" },
  marker: { corners: 7, radius: 1.3 },
  hasGap: false,
  hasMultipliers: true,
  setting: {
    key: "share",
    label: "Share of the way",
    options: [
      ["half", "A half"],
      ["quarter", "A quarter"],
    ],
  },
};

export const cautiousWording: RivalWording = {
  explain: () => ({ sentences: ["It goes its share of the way."], columns: [] }),
};
