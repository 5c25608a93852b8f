import { clamp } from "../../geometry/vector";
import { type FigureImage, svgOf } from "./figureImage";

/** Pixels for each of the page's, and the most along a side. */
const PNG = { scale: 4, longest: 4096 };
const GIF = { mostScale: 2, longest: 1600 };

async function painted(image: FigureImage, scale: number, longest: number): Promise<CanvasRenderingContext2D> {
  const picture = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svgOf(image))}` });
  await picture.decode();
  const factor = Math.min(scale * image.zoom, longest / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) => Math.round(factor * side));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.drawImage(picture, 0, 0, width, height);
  return context;
}

export async function pngOf(image: FigureImage): Promise<Blob> {
  const { canvas } = await painted(image, PNG.scale, PNG.longest);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture is too large.")))),
  );
}

/** For a GIF, which is as sharp as the screen and no sharper, to keep it small. */
export async function pixelsOf(image: FigureImage, sharpness: number): Promise<ImageData> {
  const context = await painted(image, clamp(sharpness, 1, GIF.mostScale), GIF.longest);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}
