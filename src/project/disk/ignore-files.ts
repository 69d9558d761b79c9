import path from "node:path";

import type ignore from "ignore";

import { gitignore } from "../libraries.js";
import { cachedByStamp } from "./files.js";
import { ancestorsOf, isInside, pathBelow } from "./paths.js";
import { repositoryAround } from "./repository.js";

interface IgnoreFile {
  readonly directory: string;
  readonly rules: ignore.Ignore;
}

/**
 * Patterns are slow to compile, and all packages of a workspace share the `.gitignore` at its top, so they are
 * cached.
 */
const readRules = cachedByStamp((text) => (/^[^#\s]/m.test(text) ? createRules(text) : undefined));

/** The `.gitignore` files and the `info/exclude` that hold in one folder, innermost first. */
export class IgnoreFiles {
  private constructor(private readonly files: readonly IgnoreFile[]) {}

  static readonly NONE = new IgnoreFiles([]);

  /**
   * The ignore files in the folders above a package, up to the top of its repository. If they ignore the package
   * itself, it is searched all the same.
   */
  static above(root: string): IgnoreFiles {
    const repository = repositoryAround(root);
    if (!repository) return IgnoreFiles.NONE;
    const { top, commonDirectory } = repository;
    const excluded = IgnoreFiles.NONE.with(top, path.join(commonDirectory, "info", "exclude"));
    const outer = ancestorsOf(root)
      .filter((folder) => folder !== root && isInside(top, folder))
      .reduceRight((files, folder) => files.with(folder), excluded);
    if (root === top) return outer;
    return outer.ignores(root + path.sep) ? IgnoreFiles.NONE : outer;
  }

  /** Adds the ignore file of `directory`, if there is one. */
  with(directory: string, file = path.join(directory, ".gitignore")): IgnoreFiles {
    const rules = readRules(file);
    return rules ? new IgnoreFiles([{ directory, rules }, ...this.files]) : this;
  }

  /**
   * The rules for the inside of a folder that is not ignored. If an outer file ignores the folder and an inner one
   * takes that back with `!`, the outer file no longer applies there.
   */
  inside(folder: string): IgnoreFiles {
    if (this.files.length < 2) return this;
    const overrule = (file: IgnoreFile): IgnoreFile => {
      const relative = `${pathBelow(file.directory, folder)}/`;
      const exception = `!/${relative.replace(/[\\*?[]/g, "\\$&")}`;
      const rules = file.rules.ignores(relative) ? createRules(file.rules)?.add(exception) : undefined;
      return rules ? { ...file, rules } : file;
    };
    return new IgnoreFiles(this.files.map(overrule));
  }

  /** As in git, the innermost file with a matching pattern decides. The path of a folder must end in a separator. */
  ignores(file: string): boolean {
    for (const { directory, rules } of this.files) {
      const { ignored, unignored } = rules.test(pathBelow(directory, file));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

function createRules(patterns: string | ignore.Ignore): ignore.Ignore | undefined {
  return gitignore()?.({ allowRelativePaths: true, ignoreCase: false }).add(patterns);
}

/** Whether git ignores a file of the package at `root`. The file need not exist. */
export function isIgnored(root: string, file: string): boolean {
  return ancestorsOf(path.dirname(file))
    .filter((folder) => isInside(root, folder))
    .reduceRight((outer, folder) => outer.with(folder), IgnoreFiles.above(root))
    .ignores(file);
}
