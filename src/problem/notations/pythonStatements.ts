import type { Scanner, Token } from "./scanner";
import type { Statements } from "./script";
import { assignedBy, depthChange, leftSides, namesIn, outsideBrackets } from "./statements";

const words = (list: string): Set<string> => new Set(list.split(" "));

/** Functions, methods and keywords that leave what stands in their parentheses as it is. */
const READ_ONLY = words(
  "print display format join str repr len range enumerate zip sum min max abs round int float list tuple dict sorted " +
    "all any array asarray matrix copy deepcopy tolist shape dot transpose reshape zeros ones linspace arange " +
    "matrix_rank DataFrame plot scatter fill_between axhline axvline title xlim ylim " +
    "if elif while for in and or not assert return",
);
const REACHES_ANY_NAME = words("exec eval globals locals vars setattr __main__ get_ipython");
const KNOWN_MODULE = /^(numpy|scipy|math|pylab|matplotlib)$/;

function boundBy(tokens: Token[]): Token[] {
  const [first] = tokens;
  // A function's parameters hide whatever had their names.
  if (first.text === "def") return namesIn(tokens.slice(2));
  if (/^(del|global|nonlocal|case)$/.test(first.text)) return namesIn(tokens);
  const loopEnd = first.text === "for" ? tokens.findIndex(({ text }) => text === "in") : 0;
  const importStart = first.text === "from" && !KNOWN_MODULE.test(tokens[1]?.text) ? 3 : Infinity;
  const isBound = (_: Token, i: number): boolean =>
    i < loopEnd || i >= importStart || tokens[i - 1]?.text === "as" || tokens[i + 1]?.text === ":=";
  return [...namesIn(tokens.filter(isBound)), ...assignedBy(tokens)];
}

/** Whether it calls something that may change its arguments, as `b.pop()` and `np.add(b, 1, out=b)` do. */
function hasUnknownCall(tokens: Token[], isOwn: (name: Token) => boolean): boolean {
  return tokens.some((token, i) => {
    const next = tokens[i + 1]?.text;
    if (token.text === "out" && next === "=") return true;
    if (next !== "(") return false;
    return token.kind === "name" ? !READ_ONLY.has(token.text) || isOwn(token) : depthChange(token.text) < 0;
  });
}

/** What Python's statements may do. Two names can share an array, so a change through one may be a change to any. */
export function pythonStatements(scanner: Scanner): Statements {
  /** Names that hold an array, may hold a part of one, or are functions of the script's own. */
  const shared = new Set<string>();
  const isShared = ({ kind, text }: Token): boolean => kind === "name" && shared.has(text);
  const columnOf = ({ at }: Token): number => scanner.source.place(at).column;
  const blockEnd = (): number => {
    const column = columnOf(scanner.token);
    const closes = (token: Token): boolean =>
      token.startsLine && columnOf(token) <= column && depthChange(token.text) >= 0;
    let end = scanner.position + 1;
    while (end < scanner.tokens.length - 1 && !closes(scanner.tokens[end])) end++;
    return end;
  };
  let [unknownUntil, neverUntil] = [0, 0];
  let callerEnd: number | undefined;
  return {
    boundBy,
    // Blocks go by indentation. A function's body counts only if the call is in it.
    howOften(callIndex = Infinity) {
      if (scanner.position < neverUntil) return "never";
      if (scanner.at("def", "class", "async")) {
        const end = blockEnd();
        if (callIndex < end && callIndex > scanner.position) callerEnd = Math.min(end, callerEnd ?? end);
        else {
          shared.add(scanner.peek(scanner.at("async") ? 2 : 1).text);
          neverUntil = end;
          return "never";
        }
      }
      const isMain = [1, 2].map((ahead) => scanner.peek(ahead).text).join("") === "__name__==";
      if (scanner.at("for", "while", "if", "elif", "else", "except", "case") && !isMain) {
        unknownUntil = Math.max(unknownUntil, blockEnd());
      }
      return scanner.position < unknownUntil ? "unknown" : "once";
    },
    callerEnd: () => callerEnd,
    assigned: (name, value) => void (Array.isArray(value) ? shared.add(name) : shared.delete(name)),
    mayChangeAny(tokens) {
      const [first, second] = tokens;
      if (first.text === "def") return false;
      if (first.text === "from") return tokens.at(-1)!.text === "*" && !KNOWN_MODULE.test(second.text);
      // IPython's %run and its kin, and decorators.
      if (first.text === "%" || (first.text === "@" && tokens.some(isShared))) return true;
      if (tokens.some(({ text }) => REACHES_ANY_NAME.has(text))) return true;
      const parts = leftSides(tokens).filter((side) => side.some(({ kind, text }) => kind !== "name" && text !== ","));
      const written = first.text === "del" ? tokens : parts.flatMap(outsideBrackets);
      const mentionsShared = tokens.some((token) => isShared(token) || token.text === "lambda");
      const mayChange = written.some(isShared) || (tokens.some(isShared) && hasUnknownCall(tokens, isShared));
      if (mentionsShared) for (const { text } of boundBy(tokens)) shared.add(text);
      return mayChange;
    },
  };
}
