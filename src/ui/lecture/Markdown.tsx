import type { Token, Tokens } from "marked";
import { Fragment, type ReactNode } from "react";
import type { FormulaToken, ProseToken } from "../../teaching/lecture/prose";
import { onDemand } from "../parts/onDemand";

const Formula = onDemand(async () => (await import("./Formula")).Formula);

/** A formula up to this long is not broken, nor parted from the full stop or comma after it. */
const SHORT = 24;
/** What is nested deeper than this is shown as typed. */
const DEEPEST = 12;

function InlineFormula({ text, display, punctuation }: FormulaToken): ReactNode {
  // Until KaTeX is here, the style sheet shows the source.
  return (
    <span className={!display && text.length <= SHORT ? "short-formula" : undefined}>
      <span data-tex={text}>
        <Formula tex={text} display={display} />
      </span>
      {punctuation}
    </span>
  );
}

interface MarkdownProps {
  tokens: Token[];
  /** A page of the manual has links and headings. In a caption they are only words. */
  page?: { link(href: string, text: ReactNode): ReactNode; anchorOf(heading: string): string };
  depth?: number;
}

/** Lexed Markdown as elements. Whatever is not known here, HTML included, stays text. */
export function Markdown({ tokens, page, depth = 0 }: MarkdownProps): ReactNode {
  if (depth > DEEPEST) return tokens.map(({ raw }) => raw).join("");
  const link = page?.link ?? ((_, text) => text);
  const within = (inner: Token[]): ReactNode => <Markdown tokens={inner} page={page} depth={depth + 1} />;
  const row = (cells: Tokens.TableCell[], key: number): ReactNode => (
    <tr key={key}>
      {cells.map((cell, k) => {
        const Cell = cell.header && cell.text ? "th" : "td";
        return <Cell key={k}>{within(cell.tokens)}</Cell>;
      })}
    </tr>
  );
  const element = (token: ProseToken): ReactNode => {
    switch (token.type) {
      case "formula":
        return <InlineFormula {...token} />;
      case "space":
      case "hr":
        return null;
      case "heading": {
        if (!page)
          return (
            <p>
              <strong>{within(token.tokens)}</strong>
            </p>
          );
        const Heading = (["h2", "h3"] as const)[token.depth - 1] ?? "h4";
        return <Heading data-anchor={page.anchorOf(token.text)}>{within(token.tokens)}</Heading>;
      }
      case "paragraph":
        return <p>{within(token.tokens)}</p>;
      case "blockquote":
        return within(token.tokens);
      case "br":
        return <br />;
      case "list": {
        const List = token.ordered ? "ol" : "ul";
        return (
          <List start={token.start || undefined}>
            {token.items.map((item, k) => (
              <li key={k}>{within(item.tokens)}</li>
            ))}
          </List>
        );
      }
      case "table":
        return (
          <table>
            <thead>{row(token.header, 0)}</thead>
            <tbody>{token.rows.map(row)}</tbody>
          </table>
        );
      case "code":
        return <pre>{token.lang === "link" ? link(token.text, token.text) : token.text}</pre>;
      case "codespan":
        return <code>{token.text}</code>;
      case "strong":
        return <strong>{within(token.tokens)}</strong>;
      case "em":
        return <em>{within(token.tokens)}</em>;
      case "link":
        return link(token.href, within(token.tokens));
      case "text":
        return token.tokens ? within(token.tokens) : token.text;
      case "escape":
      case "image":
        return token.text;
      default:
        return token.raw;
    }
  };
  return tokens.map((token, k) => <Fragment key={k}>{element(token as ProseToken)}</Fragment>);
}
