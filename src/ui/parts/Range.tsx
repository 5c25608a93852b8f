import { type InputHTMLAttributes, type ReactNode, type Touch, type TouchEvent, useLayoutEffect, useRef } from "react";
import { batched } from "../../state/pace";
import { SLOP } from "../plot/pointer";

interface RangeProps extends Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "onChange"> {
  value: number;
  onSlide(to: number): void;
}

/** A finger on a slider. Until it has moved a little, it may as well have come to scroll the page. */
interface Finger {
  from: Touch;
  intent: "unknown" | "slide" | "scroll";
  /** Where the browser would have put the thumb. */
  value?: number;
}

/** A slider that a finger moves by a tap or by going sideways. Browsers move the thumb as soon as it lands. */
export function Range({ value, onSlide, ...input }: RangeProps): ReactNode {
  const slider = useRef<HTMLInputElement>(null);
  const finger = useRef<Finger | null>(null);
  useLayoutEffect(() => {
    if (slider.current!.valueAsNumber !== value) slider.current!.value = String(value);
  });

  const onInput = (): void => {
    const to = slider.current!.valueAsNumber;
    if (finger.current?.intent === "slide" || (!finger.current && slider.current!.matches(":active")))
      return batched(slider, () => onSlide(to));
    if (!finger.current) return onSlide(to);
    finger.current.value = to;
    slider.current!.value = String(value);
  };
  const onTouchMove = ({ changedTouches: { 0: at } }: TouchEvent): void => {
    if (finger.current?.intent !== "unknown") return;
    const { from } = finger.current;
    const [across, down] = [at.clientX - from.clientX, at.clientY - from.clientY].map(Math.abs);
    if (Math.max(across, down) > SLOP.finger) finger.current.intent = across > down ? "slide" : "scroll";
  };
  const onTouchEnd = (): void => {
    if (finger.current?.intent === "unknown" && finger.current.value !== undefined) onSlide(finger.current.value);
    finger.current = null;
  };
  return (
    <input
      {...input}
      {...{ onInput, onTouchMove, onTouchEnd }}
      ref={slider}
      type="range"
      onTouchStart={({ changedTouches }) => (finger.current = { from: changedTouches[0], intent: "unknown" })}
      onPointerCancel={() => finger.current?.intent === "unknown" && (finger.current.intent = "scroll")}
      onTouchCancel={() => (finger.current = null)}
    />
  );
}
