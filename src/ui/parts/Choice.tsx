import type { ReactNode } from "react";
import type { Termed } from "./term";

interface ChoiceProps<T> extends Termed {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: ReactNode, term?: Termed["term"]])[];
  onChange(value: T): void;
}

/** A row of buttons of which one is down. */
export function Segmented<T>({ label, term, value, options, onChange }: ChoiceProps<T>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label} data-term={term}>
      {options.map(([option, text, own]) => (
        <button key={String(option)} data-term={own} aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Select<T>({ label, term, value, options, onChange }: ChoiceProps<T>): ReactNode {
  return (
    <select
      aria-label={label}
      data-term={term}
      value={String(value)}
      onChange={({ target }) => onChange(options[target.selectedIndex][0])}
    >
      {options.map(([option, text]) => (
        <option key={String(option)} value={String(option)}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface CheckProps extends Termed {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}

export function Check({ checked, term, onChange, children }: CheckProps): ReactNode {
  return (
    <label className="check" data-term={term}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span>{children}</span>
    </label>
  );
}
