import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { pixelsPerRem } from "../parts/rem";
import { clamp } from "../../geometry/vector";
import { type Division, setShare } from "../../state/display";
import { ARROW_KEYS } from "../plot/pointer";
import "./dividers.css";

interface DividerProps {
  division: Division;
  label: string;
  /** The panel that it sizes, as a share of that panel's parent. */
  panel: string;
  /** The least that is left to this panel and to what lies beyond it, in rem. */
  least: [own: number, beyond: number];
}

/** How far an arrow key moves a divider, in percent. */
const NUDGE = 2;

interface Measures {
  now: number;
  min: number;
  max: number;
  pixelsPerPercent: number;
}

function measure({ panel, least }: DividerProps): Measures | null {
  const element = document.querySelector(panel);
  const pixelsPerPercent = (element?.parentElement?.clientWidth ?? 0) / 100;
  if (!element || !pixelsPerPercent) return null;
  const rem = pixelsPerRem() / pixelsPerPercent;
  const now = element.getBoundingClientRect().width / pixelsPerPercent;
  // In a small window the present share may already be past a limit.
  return { now, min: Math.min(now, least[0] * rem), max: Math.max(now, 100 - least[1] * rem), pixelsPerPercent };
}

function Divider(props: DividerProps): ReactNode {
  const { division, label, panel } = props;
  const [measures, setMeasures] = useState<Measures | null>(null);
  const grip = useRef<(Measures & { from: number }) | null>(null);
  useEffect(() => {
    const observer = new ResizeObserver(() => setMeasures(measure(props)));
    observer.observe(document.querySelector(panel) ?? document.body);
    return () => observer.disconnect();
  }, [props, panel]);

  const onPointerDown = (event: PointerEvent): void => {
    const start = measure(props);
    if (event.button !== 0 || !start) return;
    // It must not take the focus, or the arrow keys would stop stepping.
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { ...start, from: event.clientX };
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!grip.current) return;
    const { now, min, max, from, pixelsPerPercent } = grip.current;
    setShare(division, clamp(now + (event.clientX - from) / pixelsPerPercent, min, max));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { now, min, max } = measure(props)!;
    const move = { Home: -100, End: 100 }[event.key] ?? NUDGE * (ARROW_KEYS[event.key]?.x ?? 0);
    if (!move && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    setShare(division, move ? clamp(now + move, min, max) : null);
  };

  return (
    <div
      className={`divider ${division}-divider`}
      role="separator"
      tabIndex={0}
      title="Drag to resize. Double-click to reset."
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(measures?.now ?? 0)}
      aria-valuemin={Math.round(measures?.min ?? 0)}
      aria-valuemax={Math.round(measures?.max ?? 100)}
      onLostPointerCapture={() => (grip.current = null)}
      onDoubleClick={() => setShare(division, null)}
      {...{ onPointerDown, onPointerMove, onKeyDown }}
    />
  );
}

export function Dividers(): ReactNode {
  return (
    <>
      <Divider division="sidebar" label="Width of the sidebar" panel=".sidebar" least={[17, 56]} />
      <Divider division="region" label="Width of the region" panel=".region-panel" least={[24, 28]} />
    </>
  );
}
