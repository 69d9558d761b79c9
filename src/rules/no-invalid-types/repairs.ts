import { type Edit, edited, insert, remove, replace, surround } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import { parseType } from "../../jsdoc/types/parser.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { type Token, tokenize } from "../../jsdoc/types/tokens.js";
import { isTypeKeyword } from "../../resolve/built-ins.js";

export interface Repair {
  readonly edits: Edit[];
  readonly isCertain: boolean;
}

/** A token with the brackets that are open before it, outermost first. */
interface Nested extends Token {
  readonly opener: Nested | undefined;
}

const CLOSERS = new Map([
  ["<", ">"],
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
/** A longer type with a fault has too many readings to guess at. */
const MAX_TOKENS = 200;

/** Ways to mend a type that does not parse. Each of them gives one that does. */
export function repairsOf(source: string, type: TagType): Repair[] {
  const tokens = tokenize(source, type.inner, true);
  if (tokens.length === 0 || tokens.length > MAX_TOKENS) return [];
  const nested = nest(tokens);
  const parses = ({ edits }: Repair): boolean => {
    const text = edited(source, type.inner, edits);
    return edits.length > 0 && parseType(text, between(0, text.length)).isComplete;
  };
  const guesses = [
    wrongSeparators,
    unbalancedBrackets,
    bareArrow,
    namedClosure,
    danglingOperator,
    arrayInWords,
  ];
  return guesses.map((guess) => guess(nested, source).filter(parses)).find(({ length }) => length > 0) ?? [];
}

/** Ends with a token that stands for the end of the text. */
function nest(tokens: readonly Token[]): Nested[] {
  const end = tokens.at(-1)?.end ?? 0;
  let opener: Nested | undefined;
  return [...tokens, { kind: "end", start: end, end, text: "", startsLine: false } as const].map((token) => {
    const nested = { ...token, opener };
    if (CLOSERS.has(token.text)) opener = nested;
    else if (opener && CLOSERS.get(opener.text) === token.text) opener = opener.opener;
    return nested;
  });
}

/** `A, B`, `A or B`, `A || B` and `A/B`. */
function wrongSeparators(tokens: readonly Nested[], source: string): Repair[] {
  const hasSlash = tokens.some(({ text }) => text === "/");
  // `shapes/circle` is a path, unlike `string/Door`.
  const isFolder = ({ kind, text }: Nested): boolean =>
    kind === "name" && /^\p{Ll}/u.test(text) && !isTypeKeyword(text) && !/^(?:array|function)$/.test(text);
  if (hasSlash && tokens.some(isFolder)) return [];
  const edits = tokens.flatMap((token, index) => {
    const { text, opener, start, end } = token;
    if (text === "|" && tokens[index - 1]?.text === "|") return remove(token);
    if (text === "," && !opener) {
      return replace(token, source[end] === " " && source[start - 1] !== " " ? " |" : "|");
    }
    return text === "or" || text === "/" ? replace(token, "|") : [];
  });
  // `x, y` may be the keys of an object, and `A/B` a path.
  const isList = tokens.every(
    ({ kind, text, opener }) =>
      kind !== "name" || opener !== undefined || text.length > 2 || text === "or" || /^\p{Lu}/u.test(text),
  );
  return [{ edits, isCertain: isList && !hasSlash }];
}

/** `Array<T` and `Array<T>>`. */
function unbalancedBrackets(tokens: readonly Nested[]): Repair[] {
  const end = tokens.at(-1);
  if (!end?.opener) {
    const extra = tokens.filter(({ text, opener }) => !opener && [...CLOSERS.values()].includes(text));
    return [{ edits: extra.map(remove), isCertain: extra.length === 1 && extra[0] === tokens.at(-2) }];
  }
  let closers = "";
  for (let open: Nested | undefined = end.opener; open; open = open.opener) {
    closers += CLOSERS.get(open.text) ?? "";
  }
  // In `Array<A|null`, the list may end before the bar, and in `Map<Set<A, B` before the comma.
  const inner = tokens.filter(({ opener }) => opener === end.opener);
  const bar = inner.findLastIndex(({ text }) => text === "|");
  const isFlat = tokens.every(
    ({ text, opener }) =>
      !opener ||
      !["|", ",", "&"].includes(text) ||
      (text === "," && tokens.filter((other) => CLOSERS.has(other.text)).length === 1),
  );
  return [end.start, ...(bar > 0 ? [inner[bar - 1]?.end ?? 0] : [])].map((position) => ({
    edits: [insert(position, closers)],
    isCertain: isFlat,
  }));
}

/** `string => void`. */
function bareArrow(tokens: readonly Nested[]): Repair[] {
  const index = tokens.findIndex(({ text, opener }) => text === "=>" && !opener);
  const [first, last] = [tokens[0], tokens[index - 1]];
  if (!first || !last || first.text === "(") return [];
  const parameter = between(first.start, last.end);
  // In `value => void`, the word is more likely a name than a type.
  const isName =
    index === 1 &&
    first.kind === "name" &&
    /^(?!(?:string|number|boolean|object|any|unknown|symbol|bigint)$)\p{Ll}/u.test(first.text);
  if (isName) return [{ edits: surround(parameter, "(", ": any)"), isCertain: false }];
  const isUnion = tokens.slice(0, index).some(({ text, opener }) => text === "|" && !opener);
  return [{ edits: surround(parameter, "(arg0: ", ")"), isCertain: !isUnion }];
}

/** `function(a: A): B`, which mixes Closure's form with TypeScript's names. */
function namedClosure(tokens: readonly Nested[]): Repair[] {
  const [keyword, opening] = tokens;
  const index = tokens.findIndex(({ text, opener }) => text === ")" && opener === opening);
  const [closing, colon] = [tokens[index], tokens[index + 1]];
  if (keyword?.text !== "function" || !opening || !closing || !colon) return [];
  if (!tokens.some(({ text, opener }) => text === ":" && opener === opening)) return [];
  const arrow =
    colon.text === ":"
      ? replace(between(closing.end, tokens[index + 2]?.start ?? colon.end), " => ")
      : insert(closing.end, " => any");
  return [{ edits: [remove(between(keyword.start, opening.start)), arrow], isCertain: false }];
}

/** `A |`, where the rest may have been lost. */
function danglingOperator(tokens: readonly Nested[]): Repair[] {
  const [before, last] = [tokens.at(-3), tokens.at(-2)];
  if (!before || !last || !["|", "&", ",", ";", "."].includes(last.text)) return [];
  return [{ edits: [remove(between(before.end, last.end))], isCertain: false }];
}

/** `array of strings`. */
function arrayInWords([array, of, element, end]: readonly Nested[]): Repair[] {
  if (
    !array ||
    !/^(?:array|list)$/i.test(array.text) ||
    of?.text !== "of" ||
    !element ||
    end?.kind !== "end"
  ) {
    return [];
  }
  return [
    {
      edits: [replace(between(array.start, element.end), `${element.text.replace(/(?<!s)s$/, "")}[]`)],
      isCertain: false,
    },
  ];
}
