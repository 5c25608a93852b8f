import type { ReactNode } from "react";
import { EXPERIMENT_LIMITS, USUAL_INSTANCES } from "../../solution/experiments/experiment";
import type { Family } from "../../solution/experiments/families/family";
import { changeView } from "../../state/edits";
import { useView } from "../../state/store";
import type { Termed } from "../parts/term";

interface FieldProps extends Termed {
  name: "sizes" | "instances" | "seed";
  label: string;
  placeholder?: string;
}

function Field({ name, label, placeholder, term }: FieldProps): ReactNode {
  return (
    <label className="experiment-field" data-term={term}>
      <span>{label}</span>
      <input
        value={useView(name)}
        placeholder={placeholder}
        maxLength={200}
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => changeView({ [name]: target.value }, name)}
      />
    </label>
  );
}

export function ProblemsSheet({ family }: { family: Family }): ReactNode {
  const { sentence, sizes, unit, isRandom } = family;
  const { instances, runs } = EXPERIMENT_LIMITS;
  return (
    <>
      <p className="fine">{sentence}</p>
      <Field name="sizes" term="family" label={`Numbers of ${unit}s`} placeholder={sizes.usual.join(", ")} />
      {isRandom && <Field name="instances" term="seed" label="Problems of each" placeholder={`${USUAL_INSTANCES}`} />}
      {isRandom && <Field name="seed" term="seed" label="Seed" />}
      <p className="fine">
        At most {sizes.most} {unit}s, {isRandom && `${instances} problems of each size, `}and{" "}
        {runs.toLocaleString("en")} runs in all.
      </p>
    </>
  );
}
