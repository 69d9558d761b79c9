import path from "node:path";

import { attempt, cachedByStamp, realPathOf } from "./disk.js";
import { tinyglobby, yaml } from "./libraries.js";
import { manifestIn, stringsIn, type Manifest } from "./manifest.js";
import { ancestorsOf } from "./paths.js";

/** A package on its own is a workspace without patterns. */
export interface Workspace {
  readonly directory: string;
  /** Globs for the folders of its packages. */
  readonly patterns: readonly string[];
}

const readPnpmPatterns = cachedByStamp((text) =>
  stringsIn(attempt(() => (yaml()?.parse(text, { logLevel: "silent" }) as { packages?: unknown }).packages)),
);

/** The nearest npm, Yarn or pnpm workspace around a package. */
export function findWorkspace(manifest: Manifest): Workspace {
  for (const directory of ancestorsOf(manifest.directory)) {
    if (path.basename(directory) === "node_modules") break;
    const listed = manifestIn(directory)?.fields.workspaces as { packages?: unknown } | undefined;
    const patterns = [
      ...stringsIn(listed?.packages ?? listed),
      ...(readPnpmPatterns(path.join(directory, "pnpm-workspace.yaml")) ?? []),
    ];
    if (patterns.length > 0) return { directory, patterns };
  }
  return { directory: manifest.directory, patterns: [] };
}

/** The packages of a workspace, the one at its root included. */
export function listPackages({ directory, patterns }: Workspace): Manifest[] {
  if (patterns.length === 0) return [];
  const globs = patterns.map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  const options = { cwd: directory, ignore: ["**/node_modules/**"], expandDirectories: false };
  const files = attempt(() => tinyglobby()?.globSync(globs, options)) ?? [];
  const folders = files.sort().flatMap((file) => realPathOf(path.resolve(directory, file, "..")) ?? []);
  return [...new Set([directory, ...folders])].flatMap((folder) => manifestIn(folder) ?? []);
}
