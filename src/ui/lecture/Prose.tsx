import { memo, type ReactNode } from "react";
import { lexLine, lexProse } from "../../teaching/lecture/prose";
import { Markdown } from "./Markdown";
import "./prose.css";

interface ProseProps {
  children: string;
  /** Shows the text as it was typed. */
  plain?: boolean;
}

/** A list may show a hundred titles at once. */
const LONGEST_LINE = 500;

export const Line = memo(function Line({ children, plain }: ProseProps): ReactNode {
  return plain || children.length > LONGEST_LINE ? children : <Markdown tokens={lexLine(children)} />;
});

export const Prose = memo(function Prose({ children, plain }: ProseProps): ReactNode {
  return plain ? <p className="as-typed">{children}</p> : <Markdown tokens={lexProse(children)} />;
});
