import path from "node:path";

import { isDeclarationFile } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { entriesOf, isUnreadable, realPathOf, stampOf } from "../disk/files.js";
import { IgnoreFiles } from "../disk/ignore-files.js";
import { ancestorsOf } from "../disk/paths.js";
import { isTracked, type Repository, repositoryAround } from "../disk/repository.js";
import { configuredSourceOf, outputFoldersOf } from "../packages/outputs.js";
import type { Tsconfigs } from "../packages/tsconfig.js";

const INDEXED_FILE = /(?<![.-]min)\.(?:[cm]?[jt]sx?|jsdoc|vue|svelte|astro|g[jt]s)$/;

/** Whether a file of this name is a script or a component that somebody wrote. */
export function isSourceName(file: string): boolean {
  return INDEXED_FILE.test(file);
}

export interface SourceFiles {
  readonly files: string[];
  /** Files and folders that were passed over as hidden, ignored or built. */
  readonly skipped: Set<string>;
  /** Those of them that git ignores. Tools write global declarations there. */
  readonly ignored: string[];
  /** Whether there may be more sources, because of a limit or a folder that cannot be read. */
  isPartial: boolean;
}

export interface Selection {
  readonly takes: (file: string) => boolean;
  readonly enters: (folder: string) => boolean;
}

/** Lists some of the files under a folder, without dependencies, build output and what git ignores. */
export function listSourceFiles(
  root: string,
  tsconfigs: Tsconfigs,
  { takes, enters }: Selection,
): SourceFiles {
  const result: SourceFiles = { files: [], skipped: new Set(), ignored: [], isPartial: false };
  const visited = new Set<string>();
  let buildsDeclarations = false;

  const isOverLimit = (): boolean => result.files.length + visited.size > LIMITS.projectFiles;

  function walk(
    directory: string,
    outerIgnoreFiles: IgnoreFiles,
    outerRepository: Repository | undefined,
  ): void {
    if (visited.has(directory)) return;
    visited.add(directory);
    const entries = entriesOf(directory);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (entries.length === 0 && isUnreadable(directory)) {
      result.isPartial = true;
      warn("unreadable", directory);
    }
    // A submodule has an index and ignore files of its own.
    const repository = has(".git") ? repositoryAround(directory) : outerRepository;
    const inherited = has(".git") ? IgnoreFiles.above(directory) : outerIgnoreFiles;
    const ignoreFiles = has(".gitignore") ? inherited.with(directory) : inherited;
    const configs = has("tsconfig.json") || has("package.json") ? tsconfigs.inFolder(directory) : [];
    buildsDeclarations ||= configs.some(
      ({ options }) => options.declarationDir ?? options.emitDeclarationOnly,
    );
    for (const output of outputFoldersOf(directory, has, configs)) result.skipped.add(output);

    const prefix = path.join(directory, path.sep);
    for (const entry of entries) {
      if (isOverLimit()) return;
      const file = prefix + entry.name;
      const isFile = entry.isSymbolicLink() ? stampOf(file) !== undefined : !entry.isDirectory();
      if (!(isFile ? takes(file) : enters(file))) continue;

      const isLeftOut = isFile
        ? buildsDeclarations && isDeclarationFile(file) && configuredSourceOf(file, tsconfigs) !== undefined
        : entry.name === "node_modules" || entry.name.startsWith(".") || result.skipped.has(file);
      const isIgnored = !isLeftOut && ignoreFiles.ignores(isFile ? file : file + path.sep);
      // What git tracks is a source, whatever the patterns say.
      const isSource = isIgnored ? isTracked(repository, file) : !isLeftOut;
      result.isPartial ||= isSource === undefined;
      if (!isSource) {
        result.skipped.add(file);
        if (!isLeftOut) result.ignored.push(file);
        continue;
      }
      const real = entry.isSymbolicLink() ? realPathOf(file) : file;
      if (real === undefined) continue;
      if (isFile) result.files.push(real);
      else if (real === file) walk(file, isIgnored ? ignoreFiles : ignoreFiles.inside(file), repository);
      // A link to a folder above would bring in everything around the project.
      else if (!ancestorsOf(directory).includes(real) && enters(real)) {
        walk(real, IgnoreFiles.NONE, repositoryAround(real));
      }
    }
  }

  walk(root, IgnoreFiles.above(root), repositoryAround(root));
  if (!isOverLimit()) return result;
  warn("projectFiles", root);
  // A partial list cannot prove a name absent, so reading these files would only cost time.
  return { ...result, files: [], isPartial: true };
}
