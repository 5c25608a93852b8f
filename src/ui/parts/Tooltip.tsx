import type { ReactNode } from "react";
import { create } from "zustand";
import { Popup } from "./popups";

interface Tip {
  x: number;
  y: number;
  lines: string[];
}

const useTip = create<{ tip: Tip | null }>(() => ({ tip: null }));

/** The first line is the heading. */
export function showTip({ clientX, clientY }: { clientX: number; clientY: number }, lines: string[]): void {
  useTip.setState({ tip: { x: clientX, y: clientY, lines } });
}

/** Returns whether there was a tip to add the line to. */
export function addToTip(line: string): boolean {
  const { tip } = useTip.getState();
  if (tip) useTip.setState({ tip: { ...tip, lines: [...tip.lines, line] } });
  return tip !== null;
}

export function hideTip(): void {
  if (useTip.getState().tip) useTip.setState({ tip: null });
}

export function Tooltip(): ReactNode {
  const { tip } = useTip();
  if (!tip) return null;
  return (
    <Popup kind="tooltip" anchor={() => new DOMRect(tip.x, tip.y)} className="tooltip" aria-hidden>
      {tip.lines.map((line, k) => (
        <div key={k}>{line}</div>
      ))}
    </Popup>
  );
}
