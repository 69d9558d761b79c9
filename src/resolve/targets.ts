import { Scope } from "../declarations/declaration.js";
import type { LinkTarget, TargetSegment } from "../jsdoc/link-target.js";
import type { Word } from "../jsdoc/span.js";
import { isDependency } from "../project/disk/paths.js";
import { isDomExceptionName } from "./built-ins.js";
import { lookUp, lookUpExport } from "./look-up.js";
import { followMembers } from "./member-paths.js";
import { documentedModules } from "./module-names.js";
import { looksLikeTypeName, type Place } from "./place.js";
import type { Resolver } from "./resolver.js";
import { findSlip } from "./slips.js";
import { better, OPEN, type Verdict } from "./verdict.js";

const MAX_DOTS_IN_MODULE_NAME = 4;

/** Looks up a link or a namepath, which may start at a module or a package instead of a name. */
export function lookUpTarget(resolver: Resolver, target: LinkTarget, place: Place): Verdict {
  const { origin, segments } = target;
  switch (origin.kind) {
    case "scope":
      return fromName(resolver, segments, place);
    case "this":
      return fromThis(resolver, segments, place);
    case "import":
      return lookUpExport(resolver, origin.name.text, segments);
    case "module":
      return fromModule(resolver, origin.name, segments);
    case "package":
      return fromPackage(resolver, origin.name.text, segments) ?? OPEN;
    case "external":
      return findSlip(resolver, { ...target, segments: segments.slice(0, 1) }, place, false) ?? OPEN;
  }
}

/** In TSDoc, `net#Pool` starts at the package `net`. */
function fromName(resolver: Resolver, path: readonly TargetSegment[], place: Place): Verdict {
  const [root, ...rest] = path;
  const verdict = lookUp(resolver, path, place, "either");
  if (root && verdict.status === "missing" && verdict.segment === root && isDomExceptionName(root.text)) {
    return OPEN;
  }
  if (
    !root ||
    verdict.status === "found" ||
    rest[0]?.separator !== "#" ||
    place.scope.lookUpDeclared(root.text)
  ) {
    return root?.isEvent && verdict.status === "missing" ? OPEN : verdict;
  }
  const asPackage = fromPackage(resolver, root.text, rest);
  if (asPackage) return verdict.status === "open" ? asPackage : better(verdict, asPackage);
  const mayBeUninstalled = /^[a-z\d]+$/.test(root.text) && /^\p{Lu}/u.test(rest[0].text);
  return mayBeUninstalled && verdict.status === "missing" && verdict.segment === root ? OPEN : verdict;
}

function fromThis(resolver: Resolver, [first, ...rest]: readonly TargetSegment[], place: Place): Verdict {
  const owners =
    place.containers?.filter(({ kind, holds }) => kind !== "member" || holds !== "function") ?? [];
  // Outside a class, `#name` is an anchor on the page.
  const isAnchor = first?.separator === "#" && place.scope.lookUp(first.text) !== undefined;
  if (!first || isAnchor || !owners.some(({ canInherit }) => canInherit)) return OPEN;
  return followMembers(resolver, owners, [{ ...first, separator: "." }, ...rest]);
}

function fromModule(resolver: Resolver, name: Word, segments: readonly TargetSegment[]): Verdict {
  const { modules } = resolver;
  let verdict: Verdict | undefined;
  let moduleName = name.text;
  // In `module:a.b.c`, any of the dots may belong to the module's name.
  for (
    let index = 0;
    !verdict || verdict.status === "missing";
    moduleName += `.${segments[index++]?.text ?? ""}`
  ) {
    const roots = documentedModules(moduleName, modules);
    if (roots.length > 0) verdict = better(verdict, followMembers(resolver, roots, segments.slice(index)));
    if (segments[index]?.separator !== "." || index > MAX_DOTS_IN_MODULE_NAME) break;
  }
  if (verdict) return verdict;

  // An unknown module may be a dependency, unless its name starts as the project's own do.
  const [folder = "", ...below] = name.text.split("/");
  if (below.length === 0 || folder.startsWith("@") || modules.manifest.dependencies.has(folder)) return OPEN;
  const siblings = modules.indexesOf("package").flatMap((index) => index.keysOf(`module:${folder}/`));
  if (siblings.length === 0 || !modules.isComplete()) return OPEN;
  return {
    status: "missing",
    segment: { ...name, separator: "", separatorStart: name.start },
    candidates: () => siblings.map((key) => key.slice("module:".length)),
  };
}

/** `undefined` if no such package is known. */
function fromPackage(
  resolver: Resolver,
  name: string,
  [first, ...rest]: readonly TargetSegment[],
): Verdict | undefined {
  const { modules } = resolver;
  if (!first) return OPEN;
  const importer = modules.own.file;
  const anywhere = (): Verdict =>
    lookUp(resolver, [first, ...rest], { scope: new Scope(importer) }, "either");
  if (name === modules.manifest.name) return anywhere();

  const files = modules.project.specifiers.resolve({ importer, specifier: name });
  if (files.length === 0) return modules.manifest.dependencies.has(name) ? OPEN : undefined;
  const exports = modules.exportsOf({ importer, specifier: name });
  const verdict = followMembers(resolver, exports, [{ ...first, separator: "." }, ...rest]);
  if (verdict.status !== "missing" || verdict.segment.start !== first.start) return verdict;
  // The name may come from another entry point, and `jquery#on` is JSDoc for a method.
  const mayBeElsewhere = files.some(isDependency)
    ? !looksLikeTypeName(first.text)
    : anywhere().status !== "missing";
  return mayBeElsewhere ? OPEN : verdict;
}
