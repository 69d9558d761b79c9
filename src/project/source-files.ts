import path from "node:path";

import type ignore from "ignore";

import { once } from "../once.js";
import { load } from "../package-files.js";
import { LIMITS } from "../limits.js";
import { entriesOf, readOptional, realPathOf, stampOf } from "./disk.js";
import { ancestorsOf } from "./manifest.js";

const INDEXED_FILE = /(?<![.-]min)\.(?:[cm]?[jt]sx?|vue|svelte)$/;
/** Built only when they sit beside a `package.json`: `src/build/` is source. */
const OUTPUT_FOLDERS = ["dist", "build", "out", "coverage"];

const createIgnore = once(() => load("ignore") as typeof ignore);

export interface SourceFiles {
  readonly files: string[];
  /** Files and folders that were passed over as ignored or built. */
  readonly skipped: Set<string>;
  /** Whether the walk stopped at the limit. */
  isPartial: boolean;
}

interface IgnoreFile {
  readonly directory: string;
  readonly rules: ignore.Ignore;
}

/** Lists the source files under some folders, leaving out dependencies, build output and what git ignores. */
export function listSourceFiles(roots: readonly string[]): SourceFiles {
  const result: SourceFiles = { files: [], skipped: new Set(), isPartial: false };
  const visited = new Set<string>();

  function walk(directory: string, inherited: readonly IgnoreFile[]): void {
    if (visited.has(directory)) return;
    visited.add(directory);
    const entries = entriesOf(directory);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const ignoreFiles = has(".gitignore") ? [...inherited, ...ignoreFileIn(directory)] : inherited;
    const outputs = [
      ...(has("package.json") ? OUTPUT_FOLDERS.map((name) => path.join(directory, name)) : []),
      ...(has("tsconfig.json") ? configuredOutputsOf(directory) : []),
    ];
    for (const output of outputs) result.skipped.add(output);

    const prefix = path.join(directory, path.sep);
    for (const entry of entries) {
      result.isPartial ||= result.files.length + visited.size > LIMITS.projectFiles;
      if (result.isPartial) return;
      const file = prefix + entry.name;
      const isFile = entry.isSymbolicLink() ? stampOf(file) !== undefined : !entry.isDirectory();
      if (isFile && !INDEXED_FILE.test(entry.name)) continue;

      const isHidden = !isFile && (entry.name === "node_modules" || entry.name.startsWith("."));
      if (isHidden || result.skipped.has(file) || isIgnored(ignoreFiles, isFile ? file : `${file}/`)) {
        result.skipped.add(file);
        continue;
      }
      const real = entry.isSymbolicLink() ? realPathOf(file) : file;
      if (real === undefined) continue;
      if (isFile) result.files.push(real);
      // A link to a folder above would bring in everything around the project.
      else if (real === file || !ancestorsOf(directory).includes(real)) {
        walk(real, real === file ? ignoreFiles : []);
      }
    }
  }

  for (const root of roots) walk(root, ignoreFilesAbove(root));
  return result;
}

function ignoreFileIn(directory: string): IgnoreFile[] {
  const text = readOptional(path.join(directory, ".gitignore"));
  return text === undefined
    ? []
    : [{ directory, rules: createIgnore()({ allowRelativePaths: true }).add(text) }];
}

/** The ignore files between a package and the top of its repository, unless they ignore the package itself. */
function ignoreFilesAbove(root: string): IgnoreFile[] {
  const ancestors = ancestorsOf(root);
  const top = ancestors.findIndex((directory) => realPathOf(path.join(directory, ".git")) !== undefined);
  const ignoreFiles = ancestors
    .slice(1, top + 1)
    .reverse()
    .flatMap(ignoreFileIn);
  return isIgnored(ignoreFiles, `${root}/`) ? [] : ignoreFiles;
}

/** As in git, the innermost file that has a say decides. */
function isIgnored(ignoreFiles: readonly IgnoreFile[], file: string): boolean {
  for (const { directory, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(file.slice(directory.length + 1).replaceAll(path.sep, "/"));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function configuredOutputsOf(directory: string): string[] {
  const text = readOptional(path.join(directory, "tsconfig.json")) ?? "";
  return [...text.matchAll(/(?<!\/\/\s*)"(?:outDir|declarationDir)"\s*:\s*"([^"]+)"/g)].map(
    ([, folder = ""]) => path.resolve(directory, folder),
  );
}
