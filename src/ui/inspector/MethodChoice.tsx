import type { ReactNode } from "react";
import { type Method, METHOD_NAMES } from "../../scenario/scenario";
import { setView } from "../../state/store";
import { Select } from "../parts/Choice";

export function MethodChoice({ methods, chosen }: { methods: Method[]; chosen: Method }): ReactNode {
  return (
    <span className={`method-choice m-${chosen}`}>
      <Select
        label="Method"
        value={chosen}
        options={methods.map((method) => [method, METHOD_NAMES[method]] as const)}
        onChange={(method) => setView({ method })}
      />
    </span>
  );
}
