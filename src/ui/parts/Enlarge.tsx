import { memo, type ReactNode } from "react";
import type { Panel } from "../../scenario/view";
import { setView, useView } from "../../state/store";
import { IconButton } from "./Icon";

export const Enlarge = memo(function Enlarge({ panel, name }: { panel: Panel; name: string }): ReactNode {
  const enlarged = useView("enlarge") === panel;
  return (
    <span className="enlarge">
      <IconButton
        icon={enlarged ? "shrink" : "enlarge"}
        label={enlarged ? "Show all views" : `Enlarge ${name}`}
        onClick={() => setView({ enlarge: enlarged ? null : panel })}
      />
    </span>
  );
});
