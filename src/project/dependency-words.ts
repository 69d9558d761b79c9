import path from "node:path";

import { readReachable } from "./ambient-files.js";
import { readOptional } from "./disk.js";
import { asObject } from "./json.js";
import { manifestIn } from "./manifest.js";
import type { WordSet } from "./outline/word-set.js";
import { wordsOf } from "./outline/words.js";
import { isDependency } from "./paths.js";
import type { Specifiers } from "./specifiers/index.js";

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
