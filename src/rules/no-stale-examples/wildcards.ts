import path from "node:path";

import { baseNameOf } from "../../declarations/file-names.js";
import type { Library } from "../../mentions/examples/library.js";
import type { Manifest } from "../../project/packages/manifest.js";
import { starOf } from "../../project/packages/package-maps.js";
import { subpathsOf } from "../../resolve/entry-points.js";

/** So many files are tried as neighbours of a subpath. */
const MAX_TRIED = 2000;

/**
 * For a subpath that only a pattern in `exports` covers and that leads to no source, the subpaths beside it that do.
 * They prove that the sources behind the pattern can be found. There are none if a source of its name lies elsewhere,
 * since a build may move that.
 */
export function neighboursUnderWildcard(
  { resolver: { modules } }: Library,
  manifest: Manifest,
  subpath: string,
): string[] {
  const subpaths = subpathsOf(manifest);
  const isCovered = subpaths.some(
    (pattern) => pattern.includes("*") && starOf(pattern, subpath) !== undefined,
  );
  if (!isCovered || subpaths.includes(subpath)) return [];
  const { project } = modules;
  const stemOf = (file: string): string =>
    baseNameOf(file) === "index" ? path.basename(path.dirname(file)) : baseNameOf(file);
  const stems = new Set(project.indexOf(manifest.directory).listing().files.map(stemOf));
  const { dir, ext, name } = path.posix.parse(subpath);
  if (stems.has(name)) return [];
  const neighbours = [...stems].slice(0, MAX_TRIED).map((stem) => `${dir}/${stem}${ext}`);
  return neighbours.filter(
    (one) => !subpaths.includes(one) && project.entrySourcesOf(manifest.directory)(one).length > 0,
  );
}
