import { ASSIGNED_EXPORT } from "../../src/declarations/declaration.js";
import { baseNameOf } from "../../src/declarations/file-names.js";
import { readInFull } from "../../src/project/reading/full-reading.js";
import { outlineOf } from "../../src/project/outline/index.js";
import { isFromPackage } from "../../src/resolve/readings.js";

const arityOf = ({ typeParameters = [] }) =>
  typeParameters.map(({ hasDefault }) => (hasDefault ? "=" : "T")).join("");
const isType = ({ kind, holds }) => kind === "type" || kind === "interface" || holds === "class";
const isExported = ({ exports }, name) =>
  [exports, ...(exports.members?.get(ASSIGNED_EXPORT) ?? [])].some(({ members }) => members?.has(name));

/** An outline must claim nothing that the full reading denies, and its index must lead to all that is public. */
export function contradictionsOfOutline(file) {
  const outline = outlineOf(file);
  const full = readInFull(outline);
  if (!full) return [];
  const { topLevel, names } = outline;
  const faults = [];
  for (const name of topLevel.exports.members?.keys() ?? []) {
    // A script may export anything, and an assigned value brings members of its own.
    const mayBeUnlisted =
      full.exports.isOpen || (full.exports.members?.has(ASSIGNED_EXPORT) && !full.scope.lookUp(name));
    if (!isExported(full, name) && !mayBeUnlisted) faults.push(`does not export ${name}`);
  }
  for (const name of topLevel.published.keys()) {
    if (!full.published.has(name)) faults.push(`does not declare ${name}`);
  }
  for (const [name, outlined] of topLevel.scope.names ?? []) {
    const arities = (full.scope.lookUp(name) ?? []).filter(isType).map(arityOf);
    for (const arity of outlined.filter(isType).map(arityOf)) {
      if (arity !== "" && !arities.includes(arity)) faults.push(`${name} has <${arities}>, not <${arity}>`);
    }
  }
  const stars = ({ exports }) => (exports.sources ?? []).flatMap(({ specifier }) => specifier ?? []);
  for (const specifier of stars(topLevel)) {
    if (!stars(full).includes(specifier)) faults.push(`has no export * from ${specifier}`);
  }
  for (const [name, declarations] of full.published) {
    // What a file imports from a package is listed apart.
    const isListed =
      names.possible.includes(name) ||
      name === baseNameOf(file) ||
      declarations.every((one) => isFromPackage(one) && full.scope.lookUp(name));
    if (!isListed && isExported(full, name) && /^[\w$]+$/.test(name)) faults.push(`its index lacks ${name}`);
  }
  return faults.map((fault) => `${file}: ${fault}`);
}
