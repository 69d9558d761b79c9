import { ASSIGNED_EXPORT } from "../../declarations/declaration.js";
import { Tokens } from "../scanner/tokens.js";
import type { Alias, Facts } from "./facts.js";
import { skipModifiers } from "./members.js";

/** Reads an `import` statement from the token after its keyword. */
export function readImport(tokens: Tokens, start: number, facts: Facts): void {
  const hasModifier =
    /^(?:type|typeof|defer)$/.test(tokens.name(start)) &&
    !isFrom(tokens, start + 1) &&
    !tokens.is(start + 1, ",");
  let at = start + Number(hasModifier);
  const bindings: Omit<Alias, "specifier">[] = [];
  if (tokens.has(at, "name")) {
    if (tokens.is(at + 1, "=")) {
      facts.possible.push(tokens.name(at));
      return;
    }
    bindings.push({ name: tokens.name(at), original: "default" });
    at += tokens.is(at + 1, ",") ? 2 : 1;
  }
  if (tokens.is(at, "*")) {
    bindings.push({ name: tokens.name(at + 2) });
    at += 3;
  } else if (tokens.is(at, "{")) {
    for (const binding of listAt(tokens, at)) bindings.push(binding);
    at = tokens.after(at);
  }
  const specifier = tokens.string(isFrom(tokens, at) ? at + 1 : at);
  if (specifier === undefined) return;
  facts.requests.push(specifier);
  for (const binding of bindings) facts.imports.push({ ...binding, specifier });
}

/** What an `export` statement passes on, from the token after its keyword. A declaration there is read by itself. */
export function aliasesExportedAt(tokens: Tokens, start: number, facts: Facts): Alias[] {
  const at = start + Number(tokens.name(start) === "type");
  const specifierAt = (index: number): string | undefined => {
    const specifier = isFrom(tokens, index) ? tokens.string(index + 1) : undefined;
    if (specifier !== undefined) facts.requests.push(specifier);
    return specifier;
  };
  if (tokens.is(at, "{")) {
    const specifier = specifierAt(tokens.after(at));
    return listAt(tokens, at).map((binding) => ({ ...binding, specifier }));
  }
  if (tokens.is(at, "*")) {
    const name = tokens.name(at + 1) === "as" ? tokens.key(at + 2) : undefined;
    return [{ name, specifier: specifierAt(name === undefined ? at + 1 : at + 3) }];
  }
  if (isFrom(tokens, start + 1)) {
    return [{ name: tokens.name(start), original: "default", specifier: specifierAt(start + 1) }];
  }
  if (tokens.name(start) === "default") return [{ name: "default", original: loneNameAt(tokens, start + 1) }];
  return tokens.is(start, "=") ? [{ name: ASSIGNED_EXPORT, original: loneNameAt(tokens, start + 1) }] : [];
}

/** Reads `module.exports = value` from the first token of the value. */
export function readAssignedExport(tokens: Tokens, start: number, facts: Facts): void {
  // `module.exports = exports = value` keeps the two names in step.
  let value = start + Number(tokens.is(start, "(") && tokens.is(start + 1, "{"));
  while (tokens.has(value, "name") && tokens.is(value + 1, "=")) value += 2;
  const original = tokens.name(value) === "class" ? tokens.name(value + 1) : loneNameAt(tokens, value);
  facts.exports.push({ name: ASSIGNED_EXPORT, original });
  const isWrapped = /^Object\.(?:assign|freeze|seal)$/.test(tokens.pathStartingAt(value).join("."));
  const objects = isWrapped && tokens.is(value + 3, "(") ? tokens.itemsIn(value + 3) : [value];
  for (const key of objects.flatMap((object) => keysOfObjectAt(tokens, object))) facts.exportedKeys.push(key);
}

/** The keys of the object literal that starts at a token, if one does. */
export function keysOfObjectAt(tokens: Tokens, start: number): string[] {
  const items = tokens.is(start, "{") ? tokens.itemsIn(start) : [];
  return items.flatMap((item) => tokens.key(skipModifiers(tokens, item)[0]) ?? []);
}

/** The name at an index, if it is a whole expression. */
export function loneNameAt(tokens: Tokens, index: number): string | undefined {
  const next = index + 1;
  const isLast =
    next === tokens.length || tokens.is(next, ";") || (tokens.has(next, "name") && tokens.startsLine(next));
  return isLast && tokens.has(index, "name") ? tokens.name(index) : undefined;
}

function isFrom(tokens: Tokens, index: number): boolean {
  return tokens.name(index) === "from" && tokens.has(index + 1, "string");
}

/** The items of `{ a, type B, c as d }`. */
function listAt(tokens: Tokens, opener: number): Omit<Alias, "specifier">[] {
  return tokens.itemsIn(opener).map((item) => {
    let last = item;
    while (tokens.key(last + 1) !== undefined) last++;
    return { name: tokens.key(last), original: tokens.key(last - item >= 2 ? last - 2 : last) };
  });
}
