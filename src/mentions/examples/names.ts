import { mainExportNameOf } from "../../declarations/export-names.js";
import { isBuiltInName } from "../../resolve/built-ins.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import { wordsIn } from "../../spelling.js";
import type { Example } from "./example.js";
import type { Library } from "./library.js";
import { declared, FOREIGN, type Known, learnt, UNKNOWN_VALUE, type Value } from "./values.js";

/** A name that an earlier example of the comment or page has declared. */
export interface Carried {
  readonly value: Value;
  readonly section: Example["section"];
}

/** What a name from an earlier example means in this one, if that can be told. */
export function carriedInto(
  library: Library,
  example: Example,
  name: string,
  { value, section }: Carried,
): Value | undefined {
  if (value.kind === "unknown") return value.isForeign ? value : undefined;
  if (value.role === "module") return value;
  // Under another heading, `res` or `client` may well be something else.
  const isVariable = value.role !== "itself";
  if (isVariable && section !== example.section && !isNamedAfterItsType(library, name, value)) {
    return undefined;
  }
  // An import holds for the rest of the page, but a variable may have been given another value on the way.
  return value.kind === "learnt" || !isVariable ? value : learnt(value.label, value.declarations, value.role);
}

function isNamedAfterItsType({ resolver }: Library, name: string, { label, declarations }: Known): boolean {
  const typeNames = [
    label.split(".").at(-1) ?? "",
    ...resolver.partsOf(declarations).map((part) => part.name),
  ];
  return typeNames.some((typeName) => wordsIn(name).every((word) => wordsIn(typeName).includes(word)));
}

/** A variable such as `db`, which the project's own examples show to be the project's. */
export function asLearntVariable({ usage }: Library, name: string): Value | undefined {
  return usage.isVariable(name)
    ? { ...learnt(name, [], "typed"), relatives: () => usage.ownersOf(name) }
    : undefined;
}

/** A name such as `THREE` stands for the package, which may have a class of its own name too. */
export function asPrefix(library: Library, name: string): Value | undefined {
  const specifier = library.usage.packageCalled(name);
  const exports = specifier === undefined ? undefined : library.exportsOf(specifier);
  const namesakes = exports && library.named(name)?.filter(({ isTypeOnly }) => !isTypeOnly);
  return exports && learnt(name, [...exports, ...(namesakes ?? [])], "module");
}

/** What a name means that no example declares. `subject` is the name of the documented code. */
export function asUndeclared(
  library: Library,
  name: string,
  meaning: "value" | "type",
  subject: string | undefined,
): Value {
  const { resolver, isPage } = library;
  if (resolver.environment.isExternal(name)) return FOREIGN;
  const named = library.named(name) ?? [];
  const declarations = meaning === "type" || named.some(({ isTypeOnly }) => !isTypeOnly) ? named : [];
  const prefix = asPrefix(library, name);
  if (prefix) return prefix;
  if (declarations.length === 0) {
    return isBuiltInName(name) ? FOREIGN : (asLearntVariable(library, name) ?? UNKNOWN_VALUE);
  }
  // Importers name a default export as they like, so its own name may well mean something else.
  const isNameless =
    !looksLikeTypeName(name) &&
    name !== subject &&
    mainExportNameOf(resolver.modules.own, name) !== undefined;
  return (isPage || isNameless ? learnt : declared)(name, declarations, "itself");
}
