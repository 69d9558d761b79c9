import path from "node:path";

import { isDeclarationFile } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { entriesOf, realPathOf, stampOf } from "../disk/files.js";
import { IgnoreFiles } from "../disk/ignore-files.js";
import { ancestorsOf } from "../disk/paths.js";
import { configuredSourceOf, outputFoldersOf } from "../packages/outputs.js";
import type { Tsconfigs } from "../packages/tsconfig.js";

const INDEXED_FILE = /(?<![.-]min)\.(?:[cm]?[jt]sx?|jsdoc|vue|svelte|astro|g[jt]s)$/;

export interface SourceFiles {
  readonly files: string[];
  /** Files and folders that were passed over as hidden, ignored or built. */
  readonly skipped: Set<string>;
  /** Those of them that git ignores. Tools write global declarations there. */
  readonly ignored: string[];
  /** Whether the walk stopped at the limit. */
  isPartial: boolean;
}

/**
 * Lists the source files under a folder, without dependencies, build output, what git ignores and
 * `otherPackages`.
 */
export function listSourceFiles(
  root: string,
  otherPackages: readonly string[],
  tsconfigs: Tsconfigs,
): SourceFiles {
  const result: SourceFiles = { files: [], skipped: new Set(), ignored: [], isPartial: false };
  const visited = new Set(otherPackages);
  let buildsDeclarations = false;

  function walk(directory: string, inherited: IgnoreFiles): void {
    if (visited.has(directory)) return;
    visited.add(directory);
    const entries = entriesOf(directory);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const ignoreFiles = has(".gitignore") ? inherited.with(directory) : inherited;
    const configs = has("tsconfig.json") || has("package.json") ? tsconfigs.inFolder(directory) : [];
    buildsDeclarations ||= configs.some(
      ({ options }) => options.declarationDir ?? options.emitDeclarationOnly,
    );
    for (const output of outputFoldersOf(directory, has, configs)) result.skipped.add(output);

    const prefix = path.join(directory, path.sep);
    for (const entry of entries) {
      result.isPartial ||= result.files.length + visited.size > LIMITS.projectFiles;
      if (result.isPartial) return;
      const file = prefix + entry.name;
      const isFile = entry.isSymbolicLink() ? stampOf(file) !== undefined : !entry.isDirectory();
      if (isFile && !INDEXED_FILE.test(entry.name)) continue;

      const isLeftOut = isFile
        ? buildsDeclarations && isDeclarationFile(file) && configuredSourceOf(file, tsconfigs) !== undefined
        : entry.name === "node_modules" || entry.name.startsWith(".") || result.skipped.has(file);
      if (isLeftOut || ignoreFiles.ignores(isFile ? file : file + path.sep)) {
        result.skipped.add(file);
        if (!isLeftOut) result.ignored.push(file);
        continue;
      }
      const real = entry.isSymbolicLink() ? realPathOf(file) : file;
      if (real === undefined) continue;
      if (isFile) result.files.push(real);
      else if (real === file) walk(file, ignoreFiles.inside(file));
      // A link to a folder above would bring in everything around the project.
      else if (!ancestorsOf(directory).includes(real)) walk(real, IgnoreFiles.NONE);
    }
  }

  walk(root, IgnoreFiles.above(root));
  return result;
}
