import path from "node:path";

import { attempt, cachedByStamp, realPathOf } from "../disk/files.js";
import { glob, matchesGlob } from "../disk/globs.js";
import { asObject, asString, stringsIn } from "../disk/json.js";
import { ancestorsOf, isDependency, isInside, namesPackage, pathBelow } from "../disk/paths.js";
import { yaml } from "../libraries.js";
import { type Manifest, manifestIn, readJson } from "./manifest.js";

const readPnpmPatterns = cachedByStamp((text) =>
  stringsIn(attempt(() => (yaml()?.parse(text, { logLevel: "silent" }) as { packages?: unknown }).packages)),
);

/** The globs for the packages of an npm, Yarn, pnpm, Deno or Nx workspace in this folder. */
function patternsIn(directory: string): string[] {
  const { fields, deno } = manifestIn(directory) ?? {};
  const listed = fields?.workspaces;
  const patterns = [
    ...stringsIn([asObject(listed) ? asObject(listed)?.packages : listed, deno?.workspace]),
    ...(readPnpmPatterns(path.join(directory, "pnpm-workspace.yaml")) ?? []),
  ];
  return patterns.length === 0 && fields && (fields.private === true || !fields.name)
    ? packagesByPaths(directory)
    : patterns;
}

/** Under Nx there are no `workspaces`. The `paths` of the tsconfig at the top send each package's name to its folder. */
function packagesByPaths(top: string): string[] {
  const folders = ["tsconfig.base.json", "tsconfig.json"].flatMap((config) => {
    const { paths, baseUrl } = asObject(readJson(path.join(top, config))?.compilerOptions) ?? {};
    return Object.entries(asObject(paths) ?? {}).flatMap(([specifier, targets]) =>
      stringsIn(targets)
        .flatMap((target) => ancestorsOf(path.resolve(top, asString(baseUrl) ?? ".", target)))
        .filter((folder) => folder !== top && isInside(top, folder) && !isDependency(folder + path.sep))
        .filter((folder) => namesPackage(specifier, manifestIn(folder)?.name)),
    );
  });
  return [...new Set(folders)].map((folder) => pathBelow(top, folder));
}

/**
 * The folder of the nearest workspace around a package, or of one further out that holds that workspace or
 * the package. A package that is in no workspace is its own.
 */
export function findWorkspace({ directory: own }: Manifest): string {
  let workspace: string | undefined;
  for (const directory of ancestorsOf(own)) {
    if (path.basename(directory) === "node_modules") break;
    const patterns = patternsIn(directory);
    const holds = (inner: string): boolean => matchesGlob(directory, patterns.filter(isInclusion), inner);
    if (patterns.length > 0 && (workspace === undefined || holds(workspace) || holds(own))) {
      workspace = directory;
    }
  }
  return workspace ?? own;
}

function isInclusion(pattern: string): boolean {
  return !pattern.startsWith("!");
}

/** The packages of a workspace and of the workspaces inside it, the one at its root included. */
export function listPackages(workspace: string): Manifest[] {
  if (patternsIn(workspace).length === 0) return [];
  const folders = new Set([workspace]);
  for (const folder of folders) {
    for (const place of glob(folder, patternsIn(folder))) folders.add(realPathOf(place) ?? folder);
  }
  return [...folders].flatMap((folder) => manifestIn(folder) ?? []);
}
