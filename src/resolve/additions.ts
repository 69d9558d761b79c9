import type { Declaration } from "../declarations/declaration.js";
import { once } from "../once.js";
import { AUGMENTS_MODULE } from "../project/outline/names.js";
import { EVERYWHERE, type Modules } from "./modules.js";

/**
 * Returns a function that lists what other files add to a declaration: by augmentation, by merging,
 * by assignment or by `@memberof`. They are matched by name, which can only silence a report.
 */
export function createAdditionFinder(
  modules: Modules,
): (owner: Declaration, member: string) => readonly Declaration[] {
  const byName = (name: string, member: string): Declaration[] =>
    [...modules.filesWith(name, EVERYWHERE)]
      // What a test does to a class, such as `spyOn(Door.prototype, …)`, is no part of it.
      .filter((file) => !modules.isTest(file) || modules.isTest(modules.own.file))
      .filter((file) => !modules.addsOnlyOthers(file, name, member))
      .flatMap((file) => modules.at(file)?.published.get(name) ?? [])
      .filter(({ isExtension, isGlobal }) => isExtension || isGlobal);
  const augmentations = once(() =>
    [...modules.with(AUGMENTS_MODULE, EVERYWHERE)].flatMap(
      (module) =>
        module?.augmentations.map(({ specifier, container }) => ({
          container,
          files: modules.project.specifiers.resolve({ importer: module.file, specifier }),
        })) ?? [],
    ),
  );

  return ({ kind, name, inner }, member) => {
    if (kind !== "module") return kind === "member" || name === "" ? [] : byName(name, member);
    if (!inner) return [];
    return augmentations().flatMap(({ container, files }) => (files.includes(inner.file) ? container : []));
  };
}
