import path from "node:path";

import type ignore from "ignore";

import { gitignore } from "../libraries.js";
import { cachedByStamp, realPathOf } from "./files.js";
import { ancestorsOf, isInside, pathBelow } from "./paths.js";

interface IgnoreFile {
  readonly directory: string;
  readonly rules: ignore.Ignore;
}

/** Every package of a workspace asks for the one at its top, and its patterns take long to compile. */
const readRules = cachedByStamp((text) => createRules(text));

/** The `.gitignore` files that hold in one folder, innermost first. */
export class IgnoreFiles {
  private constructor(private readonly files: readonly IgnoreFile[]) {}

  static readonly NONE = new IgnoreFiles([]);

  /** Those between a package and the top of its repository. A package that they ignore is searched all the same. */
  static above(root: string): IgnoreFiles {
    const ancestors = ancestorsOf(root);
    const top = ancestors.findIndex(isRepository);
    const outer = ancestors
      .slice(1, top + 1)
      .reduceRight((files, folder) => files.with(folder), IgnoreFiles.NONE);
    return outer.ignores(root + path.sep) ? IgnoreFiles.NONE : outer;
  }

  /** These and the one in `directory`, if it has one. */
  with(directory: string): IgnoreFiles {
    const rules = readRules(path.join(directory, ".gitignore"));
    return rules ? new IgnoreFiles([{ directory, rules }, ...this.files]) : this;
  }

  /** The rules inside a folder that is not ignored. An outer file that lists it was overruled by an inner `!`. */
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

  /** As in git, the innermost file that has a say decides. A folder's path ends in a separator. */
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

/** Later versions of git's index shorten the paths. */
const readIndex = cachedByStamp((text) =>
  text.startsWith("DIRC") && text.charCodeAt(7) <= 3 ? text : undefined,
);

/** Whether a file may be committed, as people sometimes force one to be that a pattern ignores. */
export function mayBeCommitted(file: string): boolean {
  const top = ancestorsOf(path.dirname(file)).find(isRepository);
  if (top === undefined) return false;
  return readIndex(path.join(top, ".git", "index"))?.includes(`${pathBelow(top, file)}\0`) ?? true;
}

function isRepository(directory: string): boolean {
  return realPathOf(path.join(directory, ".git")) !== undefined;
}
