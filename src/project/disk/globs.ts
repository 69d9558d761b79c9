import path from "node:path";

import { globMatcher } from "../libraries.js";
import { attempt, entriesOf, isDirectory, stampOf } from "./files.js";
import { pathBelow } from "./paths.js";

const MAGIC = /[*?[{(]/;
/** Braces that hold a slash, so that they cannot be matched one name at a time. */
const PATHS_IN_BRACES = /\{([^{}]*\/[^{}]*)\}/;

/**
 * The files and folders below `root` that some patterns name, less those that a pattern with `!` names.
 * As in a shell, `**` follows no symbolic link, so links that lead in a circle cost nothing.
 */
export function glob(root: string, patterns: readonly string[]): string[] {
  const found = new Set<string>();
  for (const pattern of patterns.filter((one) => !one.startsWith("!")).flatMap(withoutPathsInBraces)) {
    const absolute = path.resolve(root, pattern);
    const { root: top } = path.parse(absolute);
    // The root's own name may hold characters that are special in a pattern.
    const start = absolute.startsWith(root + path.sep) ? root : top;
    let places = [start];
    for (const segment of pathBelow(start, absolute).split("/")) {
      places = [...new Set(stepInto(places, segment))];
    }
    for (const place of places) if (stampOf(place) ?? isDirectory(place)) found.add(place);
  }
  const exceptions = patterns.filter((one) => one.startsWith("!")).map((one) => one.slice(1));
  return [...found].filter((place) => !matchesGlob(root, exceptions, place)).sort();
}

export function matchesGlob(root: string, patterns: readonly string[], place: string): boolean {
  const relative = path.relative(root, place).replaceAll(path.sep, "/");
  return patterns.some((pattern) => matcherFor(path.posix.normalize(pattern).replace(/\/$/, ""))(relative));
}

function matcherFor(pattern: string): (name: string) => boolean {
  if (!MAGIC.test(pattern)) return (name) => name === pattern;
  return attempt(() => globMatcher()?.(pattern)) ?? (() => false);
}

function withoutPathsInBraces(pattern: string): string[] {
  const [braces, choices] = PATHS_IN_BRACES.exec(pattern) ?? [];
  return braces && choices
    ? choices.split(",").map((choice) => pattern.replace(braces, () => choice))
    : [pattern];
}

function stepInto(folders: readonly string[], segment: string): string[] {
  if (!MAGIC.test(segment)) return folders.map((folder) => path.join(folder, segment));
  const isAnyDepth = segment === "**";
  const matches = matcherFor(isAnyDepth ? "*" : segment);
  const places = new Set(isAnyDepth ? folders : []);
  // A loop over a set also visits what is added meanwhile, so this descends into the folders that it finds.
  for (const folder of isAnyDepth ? places : folders) {
    for (const entry of entriesOf(folder)) {
      const fits =
        entry.name !== "node_modules" && matches(entry.name) && (!isAnyDepth || entry.isDirectory());
      if (fits) places.add(path.join(folder, entry.name));
    }
  }
  return [...places];
}
