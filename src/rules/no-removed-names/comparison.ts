import path from "node:path";

import { isDeclarationFile } from "../../declarations/file-names.js";
import { WORD } from "../../jsdoc/characters.js";
import { memoize } from "../../memoize.js";
import { append } from "../../multimap.js";
import { once } from "../../once.js";
import { isInside } from "../../project/disk/paths.js";
import type { Changes } from "../../project/git/changes.js";
import { Projects } from "../../project/projects.js";
import { isSourceName } from "../../project/search/source-files.js";
import { TERM } from "./api/strings.js";
import { Side } from "./side.js";
import { findReplacements } from "./successors.js";

/** A source of the product that has changed or gone since the base. */
export interface Edit {
  readonly file: string;
  readonly before: string;
  /** It is `undefined` if the file is gone. */
  readonly after: string | undefined;
}

/** One project at the base and today, with the sources that differ. */
export class Comparison {
  readonly before: Side;
  readonly now: Side;
  readonly edits: readonly Edit[];
  /** The manifests of the base that have changed or gone. */
  readonly editedManifests: readonly string[];

  /** The file that has the code of an edit today: its own, or the new one that has most of the lines of a deleted one. */
  readonly heirOf = memoize(({ file, before, after }: Edit): string | undefined => {
    if (after !== undefined) return file;
    const lines = distinctLinesOf(before);
    const counts = new Map<string, number>();
    for (const line of lines) {
      for (const added of this.#addedFilesByLine().get(line) ?? []) {
        counts.set(added, (counts.get(added) ?? 0) + 1);
      }
    }
    const [[heir, count] = [undefined, 0]] = [...counts].sort(([, a], [, b]) => b - a);
    return 2 * count >= lines.size ? heir : undefined;
  });

  /** For each name that an edit has replaced, what stands in its place. */
  readonly replacedNamesIn = memoize((edit: Edit) => this.#replacementsIn(edit, WORD));
  readonly replacedStringsIn = memoize((edit: Edit) => this.#replacementsIn(edit, TERM));

  readonly #addedFilesByLine = once(() => {
    const files = new Map<string, string[]>();
    for (const file of this.changes.added().filter((added) => this.now.isProduct(added))) {
      for (const line of distinctLinesOf(this.now.textOf(file) ?? "")) append(files, line, file);
    }
    return files;
  });

  constructor(
    readonly changes: Changes,
    projects: Projects,
    folders: Side["folders"],
  ) {
    const view = changes.now();
    this.before = new Side(changes.before(), new Projects(projects.cwd), folders);
    this.now = new Side(view, view.isJustTheDisk ? projects : new Projects(projects.cwd), folders);
    const edited = changes.edited.filter((file) => folders.some((folder) => isInside(folder, file)));
    const differs = ({ before, after }: Edit): boolean =>
      withLineFeeds(before) !== (after === undefined ? after : withLineFeeds(after));
    const editOf = (file: string, isThere: boolean): Edit => ({
      file,
      before: this.before.textOf(file) ?? "",
      after: isThere ? this.now.textOf(file) : undefined,
    });
    this.edits = edited
      .filter((file) => isSourceName(file) && this.before.isProduct(file))
      .map((file) => editOf(file, this.now.isProduct(file)))
      .filter(differs)
      // A message names the first file, and a script says more than its declarations.
      .sort((a, b) => Number(isDeclarationFile(a.file)) - Number(isDeclarationFile(b.file)));
    this.editedManifests = edited.filter((file) => isManifest(file) && differs(editOf(file, true)));
  }

  /** Whether the heir of an edit declares a name that the old file did not. */
  hasGained(edit: Edit, name: string): boolean {
    const heir = this.heirOf(edit);
    return (
      heir !== undefined &&
      this.now.apiOf(heir)?.names.has(name) === true &&
      !this.before.apiOf(edit.file)?.names.has(name)
    );
  }

  #replacementsIn(edit: Edit, term: RegExp): Map<string, string[]> {
    const heir = this.heirOf(edit);
    return findReplacements(edit.before, heir === undefined ? "" : (this.now.textOf(heir) ?? ""), term);
  }
}

export function isManifest(file: string): boolean {
  return /^(?:package\.json|deno\.jsonc?)$/.test(path.basename(file));
}

/** Git may convert line ends on its way to the working tree. */
function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

function distinctLinesOf(text: string): Set<string> {
  return new Set(text.split("\n").flatMap((line) => (/\w/.test(line) ? line.trim() : [])));
}
