import path from "node:path";

import { readOptional } from "../disk/files.js";
import { asObject } from "../disk/json.js";
import { isDependency } from "../disk/paths.js";
import type { WordSet } from "../outline/word-set.js";
import { wordsOf } from "../outline/words.js";
import { manifestIn } from "../packages/manifest.js";
import type { Specifiers } from "../specifiers/index.js";
import { readReachable } from "./ambient-files.js";

/**
 * The words of the installed packages that a package needs at run time, since it may pass their objects on.
 * They come from the declarations of each, or else from its main script.
 */
export function dependencyWordsOf(directory: string, specifiers: Specifiers): WordSet {
  const { dependencies, peerDependencies } = manifestIn(directory)?.fields ?? {};
  const importer = path.join(directory, "index.ts");
  const entries = Object.keys({ ...asObject(dependencies), ...asObject(peerDependencies) })
    .flatMap((specifier) => specifiers.findAsCompiler({ importer, specifier }) ?? [])
    .filter(isDependency);
  const texts = new Map(readReachable(entries, specifiers));
  for (const entry of entries) if (!texts.has(entry)) texts.set(entry, readOptional(entry) ?? "");
  return wordsOf(...texts.values());
}
