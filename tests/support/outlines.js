import { ASSIGNED_EXPORT } from "../../src/declarations/declaration.js";
import { baseNameOf } from "../../src/declarations/file-names.js";
import { IMPORTS_NAME } from "../../src/project/outline/facts.js";
import { outlineOf } from "../../src/project/outline/index.js";
import { parsedSymbolsOf } from "../../src/project/parsing/parsed-symbols.js";

const arityOf = ({ typeParameters = [] }) =>
  typeParameters.map(({ hasDefault }) => (hasDefault ? "=" : "T")).join("");
const isType = ({ kind, holds }) => kind === "type" || kind === "interface" || holds === "class";
const isExported = ({ exports }, name) =>
  [exports, ...(exports.members?.get(ASSIGNED_EXPORT) ?? [])].some(({ members }) => members?.has(name));
const starsOf = ({ exports }) => (exports.sources ?? []).flatMap(({ specifier }) => specifier ?? []);

/** The members of some declarations and of those in the same file that they stand for, a static one with a dot. */
function membersOf(declarations) {
  const all = new Set(declarations);
  for (const { sources = [] } of all) for (const source of sources) if (!source.path) all.add(source);
  return new Set(
    [...all].flatMap(({ members = [] }) =>
      [...members].flatMap(([name, list]) => list.map(({ isStatic }) => (isStatic ? "." : "#") + name)),
    ),
  );
}

/** What the outline claims and the parse denies. */
function* falseClaims(outlined, full) {
  for (const name of outlined.exports.members?.keys() ?? []) {
    // A script may export anything, and an assigned value brings members of its own.
    const mayBeUnlisted =
      full.exports.isOpen || (full.exports.members?.has(ASSIGNED_EXPORT) && !full.scope.lookUp(name));
    if (!isExported(full, name) && !mayBeUnlisted) yield `does not export ${name}`;
  }
  for (const name of outlined.published.keys()) {
    if (!full.published.has(name)) yield `does not declare ${name}`;
  }
  for (const specifier of starsOf(outlined)) {
    if (!starsOf(full).includes(specifier)) yield `has no export * from ${specifier}`;
  }
  for (const [name, declarations] of outlined.scope.names ?? []) {
    const read = full.scope.lookUp(name) ?? [];
    const arities = read.filter(isType).map(arityOf);
    for (const arity of declarations.filter(isType).map(arityOf)) {
      if (arity !== "" && !arities.includes(arity)) yield `${name} has <${arities}>, not <${arity}>`;
    }
    const members = membersOf(read);
    for (const member of membersOf(declarations)) if (!members.has(member)) yield `has no ${name}${member}`;
  }
}

/** What the look-up relies on the outline to list, and it does not. */
function* omissions(outline, full) {
  const { symbols, file } = outline;
  const listed = new Set([...outline.possibleNames(), baseNameOf(file)]);
  for (const [name, declarations] of full.published) {
    const isWanted =
      isExported(full, name) || declarations.some(({ kind }) => /^(?:class|interface|enum|type)$/.test(kind));
    if (isWanted && /^[A-Z_$][\w$]*$/i.test(name) && !listed.has(name) && !listed.has(IMPORTS_NAME + name)) {
      yield `its index lacks ${name}`;
    }
  }
  if (symbols.exports.isOpen) return;
  for (const specifier of starsOf(full)) {
    if (!starsOf(symbols).includes(specifier)) yield `its outline lacks export * from ${specifier}`;
  }
  for (const name of full.exports.members?.keys() ?? []) {
    const isSeen =
      symbols.exports.members?.has(name) || outline.words.has(name) || outline.taggedNames.has(name);
    if (!isSeen) yield `its outline lacks the export ${name}`;
  }
}

/** An outline must claim nothing that the parse denies, and must lead to all that is public. */
export function contradictionsOfOutline(file) {
  const [outline, full] = [outlineOf(file), parsedSymbolsOf(file)];
  // A built file gets no outline.
  if (!full || (outline.facts.isBuilt && !outline.facts.isBalanced)) return [];
  const faults = outline.facts.isBalanced
    ? [...falseClaims(outline.symbols, full), ...omissions(outline, full)]
    : ["does not balance"];
  return faults.map((fault) => `${file}: ${fault}`);
}
