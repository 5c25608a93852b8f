import { type ReactNode, useEffect } from "react";
import { contains, grow } from "../../geometry/box";
import { type Pixel, pixelBetween, pixelDistance } from "../../geometry/vector";
import type { Question } from "../../solution/check/question";
import { useMovingStep } from "../../state/motion";
import { Avoid, Label } from "../plot/Label";
import { around } from "../plot/labelPlacer";
import { arrow } from "../plot/paths";
import { coordinates, positionOf, type Viewport } from "../region/shownRegion";
import { useOwnEnd } from "../region/startOutside";
import { useCheck, useQuestion } from "./useCheck";
import "./check.css";

interface OwnArrowsProps {
  /** Each from the iterate on. */
  full?: Pixel[];
  taken?: Pixel[];
}

/** The student's direction as an open arrow, and their step as a bold one. */
export function OwnArrows({ full, taken }: OwnArrowsProps): ReactNode {
  const coincide = full && taken && pixelDistance(full.at(-1)!, taken.at(-1)!) < 2;
  const arrows = [
    { points: coincide ? undefined : full, className: "full-step", name: "your full step" },
    { points: taken, className: "step-taken", name: "your step" },
  ];
  return arrows.map(({ points, className, name }) => {
    if (!points) return null;
    const { shaft, head } = arrow(points, 11);
    // Its end may be out of the picture.
    const spots = [1, 0.85, 0.7, 0.55, 0.4, 0.2, 0.05].flatMap((share) =>
      around(pixelBetween(points[0], points.at(-1)!, share), 8),
    );
    return (
      <g key={name} className={`arrow own-step ${className}`} data-term="ownStep">
        <path className="shaft" d={shaft} />
        <path className="head" d={head} />
        <Avoid these={[{ points, half: { x: 2, y: 2 }, weight: 3 }]} />
        <Label at={spots} term="ownStep" className="own-colour own-step">
          {name}
        </Label>
      </g>
    );
  });
}

/** The picture makes room for a step that ends within this many times its size. A wilder one runs off it. */
const REACH = 12;

function InRegion({ question, viewport }: { question: Question; viewport: Viewport }): ReactNode {
  const { own } = useCheck(question);
  const { region, projection } = viewport;
  const { kind, analysis } = region;
  const end = own.taken.point ?? own.full.point;
  useEffect(() => {
    if (!end || kind !== "sketch") return;
    const { axes, box } = analysis.region;
    const point = axes.map((axis) => end[axis]);
    if (!contains(box, point) && contains(grow(box, REACH), point)) useOwnEnd.setState({ outside: point });
    return () => useOwnEnd.setState({ outside: undefined });
  }, [end, kind, analysis]);
  const here = projection.toPixel(positionOf(region, question.run.iterates[question.index]));
  const [full, taken] = [own.full, own.taken].map(
    ({ [region.holds]: end }) => end && [here, projection.toPixel(coordinates(region, end))],
  );
  return useMovingStep() === question.index && <OwnArrows {...{ full, taken }} />;
}

export function OwnStepInRegion({ viewport }: { viewport: Viewport }): ReactNode {
  const question = useQuestion();
  return typeof question !== "string" && <InRegion {...{ question, viewport }} />;
}
