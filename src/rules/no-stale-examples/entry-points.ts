// A clean run must mean that the imports of the project's own packages were checked. Where they cannot be, this says so.
import path from "node:path";

import type { Word } from "../../jsdoc/span.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { UNKNOWN } from "../../resolve/modules.js";
import { warnOnce } from "../../warnings.js";
import type { Library } from "../../mentions/examples/library.js";
import type { Fault } from "./messages.js";
import type { Known } from "../../mentions/examples/values.js";

/** A package or a script in it, rather than a style sheet or a placeholder such as `pkg/[name]`. */
export const SCRIPT_SUBPATH = /^\.(?:\/[\w@$-]+)*(?:\.[cm]?[jt]sx?)?$/;

/** Warns if a specifier names a package of the project, and the source behind it cannot be found. */
export function warnOfMissingSource(library: Library, specifier: string): void {
  const manifest = library.packageOf(specifier);
  const [name, subpath] = splitSpecifier(withoutRegistry(specifier));
  if (!manifest || !SCRIPT_SUBPATH.test(subpath) || library.resolver.environment.isExternal(name)) return;
  if (!library.exportsOf(specifier)?.includes(UNKNOWN)) return;
  warnOnce(
    `entry point of ${name}`,
    `no-stale-examples finds no source for "${specifier}", so the examples that import it are not checked. ` +
      `Name the source in a "source" condition of "exports" in ${path.join(manifest.directory, "package.json")}, or in "paths" of a tsconfig.`,
  );
}

/**
 * Checks a name that an entry point could only have through `export * from "dependency"`. It warns if it cannot tell.
 */
export function checkPassedOn(
  library: Library,
  { label, declarations }: Known,
  name: Word,
): Fault | undefined {
  const manifest = library.packageOf(label);
  if (!manifest || declarations.includes(UNKNOWN) || library.resolver.environment.isExternal(name.text)) {
    return undefined;
  }
  const verdict = library.searchExport(declarations, name);
  if (verdict.status === "missing") {
    return { messageId: "notExported", at: name, owner: label, candidates: verdict.candidates };
  }
  // A name that the code has is most likely exported in some way that cannot be followed.
  if (verdict.status === "open" && !library.resolver.vocabulary.mayExistAnywhere(name.text)) {
    warnOnce(
      `entry point of ${manifest.name ?? ""}`,
      `no-stale-examples cannot list the exports of "${label}", so it cannot tell whether \`${name.text}\` is one. ` +
        "Install the dependencies that the package passes on, export by name, or list the name in `externalNames`.",
    );
  }
  return undefined;
}
