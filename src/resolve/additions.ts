import type { Declaration } from "../declarations/declaration.js";
import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { AUGMENTS_MODULE } from "../project/outline/names.js";
import { EVERYWHERE, type Modules } from "./modules.js";

/**
 * Returns a function that lists what other files add to a declaration: by augmentation, by merging,
 * by assignment or by `@memberof`. They are matched by name, which can only silence a report.
 */
export function createAdditionFinder(modules: Modules): (owner: Declaration) => readonly Declaration[] {
  const byName = memoize((name: string) =>
    [...modules.with(name, EVERYWHERE)].flatMap(
      (module) =>
        module?.published.get(name)?.filter(({ isExtension, isGlobal }) => isExtension || isGlobal) ?? [],
    ),
  );
  const augmentations = once(() =>
    [...modules.with(AUGMENTS_MODULE, EVERYWHERE)].flatMap(
      (module) =>
        module?.augmentations.map(({ specifier, container }) => ({
          container,
          files: modules.project.specifiers.resolve({ importer: module.file, specifier }),
        })) ?? [],
    ),
  );

  return ({ kind, name, inner }) => {
    if (kind !== "module") return kind === "member" || name === "" ? [] : byName(name);
    if (!inner) return [];
    return augmentations().flatMap(({ container, files }) => (files.includes(inner.file) ? container : []));
  };
}
