import type { TokenStream } from "./tokens.js";

const TYPE_OPENERS = new Set(["{", "[", "<", "(", "|", "&", "*", "?", "!", "-", "..."]);
const AFTER_BARE_QUESTION_MARK = new Set(["", ",", "}", ")", ">", "=", "|", "]", ";"]);
const NAMEPATH_PREFIXES = new Set(["module", "external", "event"]);

export function startsType(tokens: TokenStream, ahead = 0): boolean {
  const { kind, text } = tokens.peek(ahead);
  return kind === "punctuation" ? TYPE_OPENERS.has(text) : kind !== "end";
}

export function startsFunctionType(tokens: TokenStream): boolean {
  if (tokens.at("<") || tokens.at("new") || (tokens.at("abstract") && tokens.at("new", 1))) return true;
  if (!tokens.at("(")) return false;
  if (tokens.at(")", 1) || tokens.at("...", 1)) return true;

  const isPattern = tokens.at("{", 1) || tokens.at("[", 1);
  if (!isPattern && tokens.peek(1).kind !== "name") return false;
  const after = 1 + (isPattern ? tokens.groupLength(1) : 1);
  const { text } = tokens.peek(after);
  return text === ")" ? tokens.at("=>", after + 1) : [":", ",", "?", "="].includes(text);
}

/** Whether the `?` just taken is a type by itself. */
export function endsBareQuestionMark(tokens: TokenStream): boolean {
  return AFTER_BARE_QUESTION_MARK.has(tokens.peek().text);
}

export function startsTupleLabel(tokens: TokenStream): boolean {
  return tokens.peek().kind === "name" && (tokens.at(":", 1) || (tokens.at("?", 1) && tokens.at(":", 2)));
}

export function startsPrefixedNamepath(tokens: TokenStream): boolean {
  const { text, end } = tokens.peek();
  return NAMEPATH_PREFIXES.has(text) && tokens.at(":", 1) && tokens.peek(2).start === end + 1;
}

/** Whether the next token touches the last one and can be part of a namepath. */
export function continuesNamepath(tokens: TokenStream): boolean {
  const { kind, text, start } = tokens.peek();
  if (kind === "end" || start !== tokens.lastEnd) return false;
  return kind !== "punctuation" || ("/.~#-@:".includes(text) && !tokens.at("<", 1));
}
