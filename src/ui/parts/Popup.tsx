import {
  computePosition,
  flip,
  type Middleware,
  offset,
  type Placement,
  type Platform,
  type Rect,
  shift,
  size,
} from "@floating-ui/core";
import { type HTMLAttributes, type ReactNode, useLayoutEffect, useRef } from "react";

const INSIDE = { padding: 8 };

/** Every popup is fixed to the window, so that no panel clips it. That takes far less than Floating UI's DOM package. */
const platform: Platform = {
  getDimensions: (popup: HTMLElement) => ({ width: popup.offsetWidth, height: popup.offsetHeight }),
  getElementRects: ({ reference, floating }) => ({
    reference,
    floating: { x: 0, y: 0, width: floating.offsetWidth, height: floating.offsetHeight },
  }),
  getClippingRect: () => ({ x: 0, y: 0, width: document.documentElement.clientWidth, height: innerHeight }),
};

const scrollIfTall = size({
  ...INSIDE,
  apply: ({ elements, availableHeight }) => void (elements.floating.style.maxHeight = `${availableHeight}px`),
});

/** On a phone held sideways a menu needs the whole height, and may cover its button. */
const overAnchorIfLow = shift(() => ({ ...INSIDE, crossAxis: innerHeight < 450 }));

const KINDS = {
  menu: [offset(4), flip({ ...INSIDE, crossAxis: false, flipAlignment: false }), overAnchorIfLow, scrollIfTall],
  tooltip: [offset({ mainAxis: 14, alignmentAxis: 14 }), flip(INSIDE), shift(INSIDE)],
  explanation: [offset(8), flip({ ...INSIDE, crossAxis: false }), shift({ ...INSIDE, crossAxis: true })],
} satisfies Record<string, Middleware[]>;

interface PopupProps extends HTMLAttributes<HTMLDivElement> {
  kind: keyof typeof KINDS;
  anchor(): Rect;
  placement?: Placement;
}

/** A box that keeps beside its anchor, and inside the window. */
export function Popup({ kind, anchor, placement = "bottom-start", ...box }: PopupProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const popup = ref.current!;
    const place = async (): Promise<void> => {
      if (!popup.isConnected) return;
      const { x, y, width, height } = anchor();
      const at = await computePosition({ x, y, width, height }, popup, {
        platform,
        placement,
        middleware: KINDS[kind],
      });
      Object.assign(popup.style, { left: `${at.x}px`, top: `${at.y}px` });
    };
    void place();
    const observer = new ResizeObserver(() => requestAnimationFrame(place));
    [popup, document.body].forEach((each) => observer.observe(each));
    return () => observer.disconnect();
  });
  return <div ref={ref} {...box} />;
}
