import { isBuiltin } from "node:module";

import type { Declaration } from "../declarations/declaration.js";
import { append } from "../multimap.js";
import { once } from "../once.js";
import { isDependency, splitSpecifier } from "../project/disk/paths.js";
import { AUGMENTS_MODULE } from "../project/outline/facts.js";
import { outlineOf } from "../project/outline/index.js";
import { isRelative } from "../project/specifiers/module-search.js";
import { EVERYWHERE, type Modules, SOURCES, UNKNOWN } from "./modules.js";

/**
 * Returns a function that lists what other files add to some declarations: by augmentation, by merging,
 * by assignment or by `@memberof`. They are matched by name, which can only silence a report.
 */
export function createAdditionFinder(
  modules: Modules,
): (owners: Iterable<Declaration>, member: string) => readonly Declaration[] {
  const augmentations = once(() =>
    [...modules.with(AUGMENTS_MODULE, EVERYWHERE)].flatMap(
      (module) =>
        module?.augmentations.map(({ specifier, container }) => ({
          container,
          files: modules.project.specifiers.resolve({ importer: module.file, specifier }),
        })) ?? [],
    ),
  );

  const toModule = ({ inner }: Declaration): Declaration[] =>
    inner
      ? augmentations().flatMap(({ container, files }) => (files.includes(inner.file) ? container : []))
      : [];

  return (owners, member) => {
    // An interface may be declared hundreds of times, and one search serves all its parts.
    const named = new Map<string, Declaration[]>();
    const wholeModules: Declaration[] = [];
    for (const owner of owners) {
      if (owner.kind === "module") wholeModules.push(owner);
      else if (owner.kind !== "member" && owner.name !== "") append(named, owner.name, owner);
    }
    return [
      ...[...named].flatMap(([name, namesakes]) => additionsByName(modules, name, namesakes, member)),
      ...wholeModules.flatMap(toModule),
    ];
  };
}

/** What other files add to `namesakes`, which are all called `name`. */
function additionsByName(
  modules: Modules,
  name: string,
  namesakes: readonly Declaration[],
  member: string,
): Declaration[] {
  // A class that a module of the project declares does not merge with a dependency's global of the same name.
  const isOwn = namesakes.every(isInOwnModule);
  const takesAllGlobals = !isOwn && namesakes.some(({ kind, isGlobal }) => isGlobal || kind !== "class");
  const additions = filesThatMayAdd(modules, name, member).flatMap((file) => {
    const takesGlobals = takesAllGlobals || !isDependency(file);
    const declarations = modules.at(file)?.published.get(name) ?? [];
    const parts = declarations.filter(({ isExtension, isGlobal, augmentedModule }) =>
      isGlobal ? takesGlobals : isExtension && !(isOwn && isOthersModule(modules, file, augmentedModule)),
    );
    return parts.some(({ isGlobal }) => isGlobal) && refersToUnbuiltFile(modules, file)
      ? [...parts, UNKNOWN]
      : parts;
  });
  // The table lists all members of a built-in. Installed types can add one to it, but they do not make it open.
  const isListed = namesakes.every((one) => one.isBuiltIn || isBuiltin(one.importedPackage ?? ""));
  return isListed ? additions.filter(({ members }) => members?.has(member)) : additions;
}

/** The files whose outline shows an addition to `name`, and those that have both words, since an outline can miss one. */
function filesThatMayAdd(modules: Modules, name: string, member: string): string[] {
  const listed = [...modules.filesWith(name, EVERYWHERE)]
    .filter((file) => file === modules.own.file || (outlineOf(file)?.mayAddTo(name) ?? true))
    .filter((file) => !modules.addsOnlyOthers(file, name, member));
  const withBothWords = SOURCES.flatMap((area) => modules.filesWithWords([member, name], area));
  // What a test does to a class, such as `spyOn(Door.prototype, …)`, is no part of it.
  return [...new Set([...listed, ...withBothWords])].filter((file) => !modules.isOthersTest(file));
}

function isInOwnModule({ kind, file, isGlobal, importedPackage }: Declaration): boolean {
  if (kind === "alias") return importedPackage === undefined;
  return file !== undefined && !isDependency(file) && !isGlobal;
}

/** Whether `declare module "…"` names Node or a dependency, rather than something of the project. */
function isOthersModule(
  { project: { specifiers }, own }: Modules,
  importer: string,
  specifier: string | undefined,
): boolean {
  if (specifier === undefined || specifiers.packageCalled(splitSpecifier(specifier)[0], own.file)) {
    return false;
  }
  return (
    isDependency(importer) ||
    isBuiltin(specifier) ||
    specifiers.resolve({ importer, specifier }).some(isDependency)
  );
}

/** A `/// <reference path>` that leads nowhere is to declarations that a build writes, which may add anything. */
function refersToUnbuiltFile({ project }: Modules, importer: string): boolean {
  return (outlineOf(importer)?.facts.references ?? []).some(
    (specifier) => isRelative(specifier) && project.specifiers.resolve({ importer, specifier }).length === 0,
  );
}
