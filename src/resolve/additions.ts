import { isBuiltin } from "node:module";

import type { Declaration } from "../declarations/declaration.js";
import { append } from "../multimap.js";
import { once } from "../once.js";
import { isDependency, splitSpecifier } from "../project/disk/paths.js";
import { AUGMENTS_MODULE } from "../project/outline/facts.js";
import { outlineOf } from "../project/outline/index.js";
import { isRelative } from "../project/specifiers/module-search.js";
import { EVERYWHERE, type Modules, SOURCES, UNKNOWN } from "./modules.js";

function isInOwnModule({ kind, file, isGlobal, importedPackage }: Declaration): boolean {
  if (kind === "alias") return importedPackage === undefined;
  return file !== undefined && !isDependency(file) && !isGlobal;
}

/**
 * Returns a function that lists what other files add to some declarations: by augmentation, by merging,
 * by assignment or by `@memberof`. They are matched by name, which can only silence a report.
 */
export function createAdditionFinder(
  modules: Modules,
): (owners: Iterable<Declaration>, member: string) => readonly Declaration[] {
  // A `/// <reference path>` that leads nowhere is to declarations that a build writes, which may add anything.
  const refersToUnbuiltFile = (importer: string): boolean =>
    (outlineOf(importer)?.facts.references ?? []).some(
      (specifier) =>
        isRelative(specifier) && modules.project.specifiers.resolve({ importer, specifier }).length === 0,
    );
  /** Whether `declare module "…"` names Node or a dependency, rather than something of the project. */
  const isOthersModule = (importer: string, specifier: string | undefined): boolean => {
    if (specifier === undefined) return false;
    const { specifiers } = modules.project;
    if (specifiers.packageCalled(splitSpecifier(specifier)[0], modules.own.file)) return false;
    return (
      isDependency(importer) ||
      isBuiltin(specifier) ||
      specifiers.resolve({ importer, specifier }).some(isDependency)
    );
  };
  const byName = (name: string, namesakes: readonly Declaration[], member: string): Declaration[] => {
    // A class that a module of the project declares does not merge with a dependency's global of the same name.
    const isOwn = namesakes.every(isInOwnModule);
    const takesAllGlobals = !isOwn && namesakes.some(({ kind, isGlobal }) => isGlobal || kind !== "class");
    const listed = [...modules.filesWith(name, EVERYWHERE)]
      .filter((file) => file === modules.own.file || (outlineOf(file)?.mayAddTo(name) ?? true))
      .filter((file) => !modules.addsOnlyOthers(file, name, member));
    const withBothWords = SOURCES.flatMap((area) => modules.filesWithWords([member, name], area));
    // The table lists all members of a built-in. Installed types can add one to it, but they do not make it open.
    const isListed = namesakes.every((one) => one.isBuiltIn || isBuiltin(one.importedPackage ?? ""));
    return (
      [...new Set([...listed, ...withBothWords])]
        // What a test does to a class, such as `spyOn(Door.prototype, …)`, is no part of it.
        .filter((file) => !modules.isOthersTest(file))
        .flatMap((file) => {
          const takesGlobals = takesAllGlobals || !isDependency(file);
          const declarations = modules.at(file)?.published.get(name) ?? [];
          const parts = declarations.filter(({ isExtension, isGlobal, augmentedModule }) =>
            isGlobal ? takesGlobals : isExtension && !(isOwn && isOthersModule(file, augmentedModule)),
          );
          return parts.some(({ isGlobal }) => isGlobal) && refersToUnbuiltFile(file)
            ? [...parts, UNKNOWN]
            : parts;
        })
        .filter(({ members }) => !isListed || members?.has(member))
    );
  };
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
      ...[...named].flatMap(([name, namesakes]) => byName(name, namesakes, member)),
      ...wholeModules.flatMap(toModule),
    ];
  };
}
