import { Tokens } from "../scanner/tokens.js";
import type { Alias } from "./facts.js";

/** A name that a `const`, `let` or `var` declares. */
export interface DeclaredVariable {
  readonly name: string;
  /** The first token of its value, unless it is part of a pattern. */
  readonly value: number | undefined;
  /** The key that it takes, if it stands directly in an object pattern. */
  readonly key?: string | undefined;
  /** What `require` gives it, if that is where it comes from. */
  readonly required: Alias | undefined;
}

/** The variables of a statement, from the token after its keyword. */
export function variablesAt(tokens: Tokens, start: number): DeclaredVariable[] {
  const variables: DeclaredVariable[] = [];
  for (let target: number | undefined = start; target !== undefined;) {
    const [value, next] = restOfDeclarator(tokens, target);
    const required =
      value === undefined ? undefined : requireAt(tokens, value + Number(tokens.is(value, "(")));
    const name = tokens.name(target);
    if (name !== "") variables.push({ name, value, required: required && { ...required, name } });
    for (const [bound, key] of namesInPattern(tokens, target)) {
      const original = (required?.original === undefined ? key : undefined) ?? "";
      variables.push({
        name: bound,
        value: undefined,
        key,
        required: required && { ...required, name: bound, original },
      });
    }
    target = next;
  }
  return variables;
}

/** The first token of a declarator's value, and the first of the next declarator. */
function restOfDeclarator(
  tokens: Tokens,
  target: number,
): [value: number | undefined, next: number | undefined] {
  let value: number | undefined;
  for (
    let at = tokens.after(target);
    at < tokens.length;
    at = Math.max(tokens.after(at), afterTypeArguments(tokens, at, value))
  ) {
    if (tokens.is(at, ",")) return [value, at + 1];
    if (tokens.is(at, "=")) value ??= at + 1;
    else if (
      tokens.is(at, ";") ||
      tokens.closes(at) ||
      startsOtherVariables(tokens, at) ||
      (tokens.has(at, "name") &&
        tokens.startsStatement(at) &&
        !/^(?:as|satisfies|extends|in|instanceof)$/.test(tokens.name(at)) &&
        !/^(?:as|satisfies|extends|class|function|keyof|readonly)$/.test(tokens.word(at - 1)))
    ) {
      break;
    }
  }
  return [value, undefined];
}

/** In broken code a declarator may never end. Stopping at the next `const`, `let` or `var` keeps the time linear. */
function startsOtherVariables(tokens: Tokens, index: number): boolean {
  return /^(?:const|let|var)$/.test(tokens.word(index)) && tokens.word(index - 1) !== "as";
}

/** In a value, `a < b, c = d > e` is two declarators and `f<B, C>()` is one. */
function afterTypeArguments(tokens: Tokens, index: number, value: number | undefined): number {
  const end = tokens.afterAngles(index);
  const isComparison =
    value !== undefined && (tokens.has(end, "name") || tokens.has(end, "literal")) && !tokens.startsLine(end);
  return isComparison && !/^(?:as|satisfies)$/.test(tokens.name(end)) ? index : end;
}

/** `require("a")` or `require("a").b`, unless it is called. */
function requireAt(tokens: Tokens, start: number): Omit<Alias, "name"> | undefined {
  const specifier =
    tokens.name(start) === "require" && tokens.is(start + 1, "(") ? tokens.string(start + 2) : undefined;
  if (specifier === undefined) return undefined;
  const [original, ...deeper] = tokens.is(start + 4, ".") ? tokens.pathStartingAt(start + 5) : [];
  if (tokens.is(start + 4 + (original === undefined ? 0 : 2 + 2 * deeper.length), "(")) return undefined;
  // An outline does not follow a longer path, which is then an import of nothing known.
  return { specifier, original: deeper.length > 0 ? "" : original, mode: "require" };
}

/** The names that a pattern binds. Those of its outermost object come with their keys. */
function namesInPattern(tokens: Tokens, pattern: number): [name: string, key: string | undefined][] {
  const names: [string, string | undefined][] = [];
  const pending = tokens.opens(pattern) ? [pattern] : [];
  for (const opener of pending) {
    for (const item of tokens.itemsIn(opener)) {
      const isRest = tokens.has(item, "spread");
      const hasKey = tokens.is(opener, "{") && tokens.is(tokens.after(item), ":");
      const target = hasKey ? tokens.after(item) + 1 : item + Number(isRest);
      const isOutermost = opener === pattern && tokens.is(opener, "{") && !isRest;
      if (tokens.opens(target)) pending.push(target);
      else if (tokens.has(target, "name")) {
        names.push([tokens.name(target), isOutermost ? tokens.key(item) : undefined]);
      }
    }
  }
  return names;
}
