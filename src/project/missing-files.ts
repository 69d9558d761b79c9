import path from "node:path";

import { entriesOf, isUnreadable, realPathOf } from "./disk/files.js";
import { isIgnored } from "./disk/ignore-files.js";
import { isInside, pathBelow } from "./disk/paths.js";
import { BUILD_FOLDERS } from "./packages/folder-names.js";
import { pathsOf } from "./packages/tsconfig.js";
import type { Project } from "./project.js";

/** A build folder, a name such as `api.generated.ts`, or one that frameworks write, such as `$types` and `.nuxt`. */
const MAY_BE_GENERATED = new RegExp(
  `(?:^|[/.])(?:${BUILD_FOLDERS.join("|")}|gen|_*generated_*|node_modules)(?:[/.]|$)|(?:^|/)[$.]`,
);
const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/**
 * Gives `undefined` unless a relative specifier certainly leads to no file. If it does, this gives the names of the
 * files in the folder that it points into, as suggestions. A file that a build has yet to write, or that only a
 * bundler can find, does not count as missing.
 */
export function neighboursOfMissingFile(
  project: Project,
  importer: string,
  specifier: string,
): string[] | undefined {
  if (!specifier.startsWith(".") || project.specifiers.resolve({ importer, specifier }).length > 0) {
    return undefined;
  }
  const file = path.resolve(path.dirname(importer), specifier);
  const root = project.directory;
  const config = project.tsconfigs.of(importer);
  const outputs = config ? pathsOf(config, [config.options.outDir, config.options.declarationDir]) : [];
  if (
    !isInside(root, file) ||
    /[?#*]/.test(specifier) ||
    MAY_BE_GENERATED.test(pathBelow(root, file)) ||
    (config && (!config.isReadable || config.options.rootDirs)) ||
    outputs.some((output) => isInside(output, file)) ||
    realPathOf(file) !== undefined ||
    isUnreadable(path.dirname(file)) ||
    ["", ".d.ts", ".js"].some((extension) => isIgnored(root, file + extension))
  ) {
    return undefined;
  }
  const stem = path.basename(file).replace(SCRIPT_EXTENSION, "");
  const names = entriesOf(path.dirname(file)).map(({ name }) => name);
  // `./Door` may be `Door.vue`, and with no resolver at hand it may be `Door.js`.
  return names.some((name) => name.startsWith(`${stem}.`)) ? undefined : names;
}

/** `Door` for `Door.js`, and nothing for a file that is no script. */
export function stemsOfScripts(names: readonly string[]): string[] {
  return names
    .filter((name) => SCRIPT_EXTENSION.test(name))
    .map((name) => name.replace(SCRIPT_EXTENSION, ""));
}
