import { createRequire } from "node:module";
import path from "node:path";

import { attempt } from "../disk/files.js";
import { ancestorsOf } from "../disk/paths.js";

interface PlugAndPlay {
  resolveToUnqualified(
    request: string,
    issuer: string,
    options: { considerBuiltins: boolean },
  ): string | null;
}

/** The folders in which a package may be installed for the files of `directory`, nearest first. */
export function installedFoldersOf(name: string, directory: string): string[] {
  if (!process.versions.pnp) return nodeModulesAbove(directory).map((folder) => path.join(folder, name));
  // Yarn has no folder to search. It knows where each package is, and lets `fs` read inside its archives.
  const issuer = path.join(directory, "index.js");
  const folder = attempt(() =>
    (createRequire(issuer)("pnpapi") as PlugAndPlay).resolveToUnqualified(name, issuer, {
      considerBuiltins: false,
    }),
  );
  return folder ? [path.resolve(folder)] : [];
}

function nodeModulesAbove(directory: string): string[] {
  return ancestorsOf(directory)
    .filter((ancestor) => path.basename(ancestor) !== "node_modules")
    .map((ancestor) => path.join(ancestor, "node_modules"));
}
