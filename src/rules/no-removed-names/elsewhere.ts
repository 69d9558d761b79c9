// The one file that every set-up lints is the source that was edited, so stale docs are also reported there.
import path from "node:path";

import { isDeclarationFile } from "../../declarations/file-names.js";
import { countBefore, lineStartsOf } from "../../jsdoc/span.js";
import { memoize } from "../../memoize.js";
import { append } from "../../multimap.js";
import { isComponent } from "../../project/scanner/components.js";
import type { Comparison } from "./comparison.js";
import type { Finder } from "./finder.js";
import type { History } from "./history.js";
import type { Loss } from "./losses/loss.js";
import { suppressionTest } from "./suppressions.js";

/** A stale mention in some file. */
export interface Place {
  readonly loss: Loss;
  readonly file: string;
  readonly line: number;
  /** The sources that report it. There are none if no file that lost the name is left. */
  readonly homes: readonly string[];
}

/** The stale mentions in the project at a folder, other than those that a comment turns off. */
export function placesIn(
  history: History,
  folder: string,
  ruleId: string,
  isIgnored: (file: string) => boolean,
): Place[] {
  const finder = history.finderAt(folder);
  if (!finder) return [];
  const homesOf = homesFor(finder);
  const files = finder
    .suspectFiles()
    .filter((file) => !isIgnored(file) && history.speaksOf(file, folder) && !finder.isClean(file));
  return files.flatMap((file) => {
    const text = finder.comparison.now.textOf(file) ?? "";
    const stale = finder.staleIn(file, text);
    if (stale.length === 0) return [];
    const [isSuppressed, lineStarts] = [suppressionTest(text, ruleId), lineStartsOf(text)];
    return stale
      .filter(({ mention }) => !isSuppressed(mention.start))
      .map(({ mention, loss }) => ({
        loss,
        file,
        line: countBefore(lineStarts, mention.start + 1),
        homes: homesOf(loss),
      }));
  });
}

/** Groups places by the name that they say. */
export function byName(places: readonly Place[]): Place[][] {
  const groups = new Map<string, Place[]>();
  for (const place of places) append(groups, place.loss.name, place);
  return [...groups.values()];
}

const homeFinders = new WeakMap<Finder, (loss: Loss) => string[]>();

function homesFor(finder: Finder): (loss: Loss) => string[] {
  const homesOf = homeFinders.get(finder) ?? memoize((loss: Loss) => findHomes(finder.comparison, loss));
  homeFinders.set(finder, homesOf);
  return homesOf;
}

/** The sources that had a name, or else those that stopped exporting it, or else the one that its file has become. */
function findHomes(comparison: Comparison, { name, inCode = name, edits, home }: Loss): string[] {
  const { before, now } = comparison;
  const deleted = edits.filter(({ after }) => after === undefined);
  const kept = edits.filter((edit) => comparison.edits.includes(edit) && !deleted.includes(edit));
  // A barrel that passes a name on has lost it too, but one report is enough.
  const declaring = kept.filter(({ file }) => before.apiOf(file)?.owners.has(inCode));
  const passesOnDeleted = (importer: string, specifier: string): boolean =>
    !now.apiOf(importer)?.passedOn.includes(specifier) &&
    before
      .read(() =>
        before.projects.around(path.dirname(importer)).project.specifiers.resolve({ importer, specifier }),
      )
      .some((file) => deleted.some((edit) => edit.file === file));
  const choices: (() => (string | undefined)[])[] = [
    () => declaring.map(({ file }) => file),
    () => kept.map(({ file }) => file),
    () =>
      comparison.edits.flatMap(({ file, after }) =>
        after !== undefined && before.apiOf(file)?.passedOn.some((one) => passesOnDeleted(file, one))
          ? file
          : [],
      ),
    () => [home, ...deleted.map(comparison.heirOf)],
  ];
  const homes: string[] = [];
  for (const choice of choices) {
    homes.push(...choice().filter((file): file is string => file !== undefined && !homes.includes(file)));
    // Many set-ups lint neither declaration files nor components.
    if (homes.some((file) => !isDeclarationFile(file) && !isComponent(file))) break;
  }
  return homes;
}
