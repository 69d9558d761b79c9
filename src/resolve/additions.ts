import { isBuiltin } from "node:module";

import type { Declaration } from "../declarations/declaration.js";
import { once } from "../once.js";
import { isDependency } from "../project/disk/paths.js";
import { AUGMENTS_MODULE } from "../project/outline/facts.js";
import { outlineOf } from "../project/outline/index.js";
import { EVERYWHERE, type Modules } from "./modules.js";

/**
 * Returns a function that lists what other files add to a declaration: by augmentation, by merging,
 * by assignment or by `@memberof`. They are matched by name, which can only silence a report.
 */
export function createAdditionFinder(
  modules: Modules,
): (owner: Declaration, member: string) => readonly Declaration[] {
  const byName = ({ name, kind, isGlobal: isOwnerGlobal }: Declaration, member: string): Declaration[] =>
    [...modules.filesWith(name, EVERYWHERE)]
      // What a test does to a class, such as `spyOn(Door.prototype, …)`, is no part of it.
      .filter((file) => !modules.isOthersTest(file))
      .filter((file) => file === modules.own.file || (outlineOf(file)?.mayAddTo(name) ?? true))
      .filter((file) => !modules.addsOnlyOthers(file, name, member))
      .flatMap((file) => {
        // A dependency's global is another thing than a module's class of that name.
        const takesGlobals = isOwnerGlobal || kind !== "class" || !isDependency(file);
        const declarations = modules.at(file)?.published.get(name) ?? [];
        return declarations.filter(({ isExtension, isGlobal }) => (isGlobal ? takesGlobals : isExtension));
      });
  const augmentations = once(() =>
    [...modules.with(AUGMENTS_MODULE, EVERYWHERE)].flatMap(
      (module) =>
        module?.augmentations.map(({ specifier, container }) => ({
          container,
          files: modules.project.specifiers.resolve({ importer: module.file, specifier }),
        })) ?? [],
    ),
  );

  return (owner, member) => {
    const { kind, name, inner } = owner;
    if (kind === "member" || (kind !== "module" && name === "")) return [];
    // The table of built-ins is complete, so installed types can add a member to one but cannot leave it open.
    const isListed = owner.isBuiltIn || isBuiltin(owner.importedPackage ?? "");
    if (kind !== "module") {
      return byName(owner, member).filter((one) => !isListed || one.members?.has(member));
    }
    if (!inner) return [];
    return augmentations().flatMap(({ container, files }) => (files.includes(inner.file) ? container : []));
  };
}
