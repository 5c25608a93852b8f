import { range } from "d3-array";
import { beadMu } from "../../solution/currentMu";
import { formatNumber } from "../../words/format";
import { currentStep } from "../../state/playback";
import { getState } from "../../state/store";
import { type FigureImage, figureImage, ofOneSize, svgOf } from "./figureImage";
import { fileStemOf, lastStepIn, type PageFigure, subjectOf, TIMELESS } from "./figures";
import { gifWriter } from "./gif";
import { captureFrom } from "./capture";
import { pixelsOf, pngOf } from "./raster";
import { tikzOf } from "./tikz";
import { frameName, stepInWords, timeline } from "./timeline";
import { zipWriter } from "./zip";

/** The selected constraint, the cursors and the corners' handles. */
const SELECTION = ".selected-wall, .selected-face, .now, .map-marker, .handle.corner";
/** They belong to the chart's cursor, but in a run they are what moves. */
const CHART_MARKS = ".chart .marks.current";
const PALETTE_SAMPLES = 8;
/** The frames wait in memory until all are drawn. */
const MOST_CHARACTERS = 200e6;

export interface ExportOptions {
  /** Whether the selection and the cursor are left out. */
  bare: boolean;
  plainNames: boolean;
}

export interface Job extends ExportOptions {
  figure: PageFigure;
  signal: AbortSignal;
  /** Told the share that is done. */
  onProgress(share: number): void;
}

export interface Format {
  label: string;
  /** As in "Convergence as …". */
  name: string;
  ending: string;
  make(job: Job): Promise<Blob>;
}

async function still({ figure, signal, bare, plainNames }: Job): Promise<FigureImage> {
  return captureFrom(figure.element, signal, async (showStep) => {
    const state = getState();
    await showStep(currentStep(state));
    const timeless = figure.element.matches(bare && !state.view.reveal ? `${TIMELESS}, .convergence` : TIMELESS);
    const mu = state.view.hide.includes("all") && beadMu(state.solution!, state.view.mu);
    const when = mu ? `μ = ${formatNumber(mu)}` : stepInWords(Math.min(currentStep(state), lastStepIn(figure)));
    const step = timeless ? "" : `, ${when}`;
    const wording = { title: state.view.title, caption: subjectOf(figure) + step };
    return figureImage(figure, wording, { marks: bare ? [SELECTION, CHART_MARKS] : [], plainNames });
  });
}

/** The first half of a run's export. The page is its own again before the second begins. */
async function frames(
  { figure, signal, bare, plainNames, onProgress }: Job,
  positions: number[],
): Promise<FigureImage[]> {
  return captureFrom(figure.element, signal, async (showStep) => {
    const images: FigureImage[] = [];
    let characters = 0;
    for (const position of positions) {
      await showStep(position);
      const wording = { title: getState().view.title, caption: `${subjectOf(figure)}, ${stepInWords(position)}` };
      images.push(figureImage(figure, wording, { marks: bare ? [SELECTION] : [], plainNames }));
      characters += images.at(-1)!.content.length;
      if (characters > MOST_CHARACTERS) throw new Error("The frames are too large. Show fewer pairs, traces or steps.");
      onProgress(images.length / positions.length / 2);
    }
    return ofOneSize(images);
  });
}

/** The second half. Between frames the page can show the progress and hear Cancel. */
async function pack(
  job: Job,
  images: FigureImage[],
  add: (image: FigureImage, k: number) => Promise<void>,
): Promise<void> {
  for (const [k, image] of images.entries()) {
    await add(image, k);
    await new Promise((later) => setTimeout(later));
    job.signal.throwIfAborted();
    job.onProgress((1 + (k + 1) / images.length) / 2);
  }
}

async function gif(job: Job): Promise<Blob> {
  const beats = timeline(lastStepIn(job.figure), getState().view.speed);
  const images = await frames(
    job,
    beats.map(({ position }) => position),
  );
  const sampled = new Set(
    range(PALETTE_SAMPLES).map((k) => Math.round((k * (images.length - 1)) / (PALETTE_SAMPLES - 1))),
  );
  // The window may be taken to a screen of another sharpness meanwhile.
  const sharpness = devicePixelRatio;
  const samples = await Promise.all([...sampled].map((k) => pixelsOf(images[k], sharpness)));
  const writer = gifWriter(samples);
  await pack(job, images, async (image, k) => writer.add(await pixelsOf(image, sharpness), beats[k].ms));
  return new Blob([writer.finish()], { type: "image/gif" });
}

const FILE_OF = {
  svg: async (image: FigureImage) => new Blob([svgOf(image)], { type: "image/svg+xml" }),
  png: pngOf,
};

async function zip(job: Job, kind: keyof typeof FILE_OF): Promise<Blob> {
  const last = lastStepIn(job.figure);
  const images = await frames(job, range(last + 1));
  const writer = zipWriter();
  await pack(job, images, async (image, step) =>
    writer.add(frameName(fileStemOf(job.figure), step, last, kind), await FILE_OF[kind](image)),
  );
  return writer.finish();
}

const KINDS = ["svg", "png"] as const;

export const STILL_FORMATS: Format[] = [
  ...KINDS.map((kind) => ({
    label: kind.toUpperCase(),
    name: kind.toUpperCase(),
    ending: `.${kind}`,
    make: async (job: Job) => FILE_OF[kind](await still(job)),
  })),
  {
    label: "TikZ",
    name: "TikZ",
    ending: ".tex",
    make: async (job) => new Blob([tikzOf(await still(job))], { type: "application/x-tex" }),
  },
];

export const RUN_FORMATS: Format[] = [
  { label: "GIF", name: "GIF", ending: ".gif", make: gif },
  ...KINDS.map((kind) => ({
    label: `${kind.toUpperCase()}s`,
    name: `${kind.toUpperCase()}s in a zip`,
    ending: `-${kind}.zip`,
    make: (job: Job) => zip(job, kind),
  })),
];
