import { memo, type ReactNode } from "react";

const OUTLINES = {
  move: "M4 2.5 12.5 8.5 8.5 9.5 6 13.5z",
  turn: "M13.5 8a5.5 5.5 0 1 1-1.8-4.1M12.2 1.5v2.8H9.4",
  draw: "M2.5 13.5l1-3.5 7.5-7.5 2.5 2.5-7.5 7.5zM9.5 4l2.5 2.5",
  add: "M2 13.5 6 7l8 6.5M11.5 2v5M9 4.5h5",
  cut: "M3 3h5l5 5v5H3zM5.5 .5l10 10",
  erase: "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
  push: "M2 11l4-2.5h8L10 11zM8 9.5V2M5.5 4.5 8 2l2.5 2.5M2 11v3h8v-3",
  tilt: "M2 13h12M2 13 12 5M13.5 10.5a7 7 0 0 0-1-2.5",
  slice: "M3 3h5l5 5v5H3zM11 2h3v3z",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  target: "M12 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M8 1v4M8 11v4M1 8h4M11 8h4",
  enlarge: "M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9",
  shrink: "M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5",
  close: "M3.5 3.5l9 9M12.5 3.5l-9 9",
  down: "M4.5 6.5 8 10l3.5-3.5",
  undo: "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
  theme: "M13.5 9.5a5.8 5.8 0 1 1-7-7 4.7 4.7 0 0 0 7 7",
  help: "M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 10M8 13v.1",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  back: "M10 3.5 5.5 8l4.5 4.5",
  next: "M6 3.5 10.5 8 6 12.5",
  play: "M4.5 2.5 13 8l-8.5 5.5z",
  pause: "M4 3h2v10H4zM10 3h2v10h-2z",
};

export type IconName = keyof typeof OUTLINES;

export const Icon = memo(function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden>
      <path d={OUTLINES[name]} />
    </svg>
  );
});

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick(): void;
  disabled?: boolean;
}

export function IconButton({ icon, label, onClick, disabled }: IconButtonProps): ReactNode {
  return (
    <button className="icon-button" aria-label={label} title={label} onClick={() => onClick()} disabled={disabled}>
      <Icon name={icon} />
    </button>
  );
}
