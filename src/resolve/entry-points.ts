import type { Declaration, Mode } from "../declarations/declaration.js";
import { asObject } from "../project/disk/json.js";
import type { Manifest } from "../project/packages/manifest.js";
import { type Modules, UNKNOWN } from "./modules.js";

/** `.`, and each key of `exports` such as `./extra` and `./plugins/*`. */
export function subpathsOf({ fields }: Manifest): string[] {
  return [".", ...Object.keys(asObject(fields.exports) ?? {}).filter((key) => key.startsWith("./"))];
}

/** Whether a pattern in `exports` makes entry points of files that it does not name. */
export function hasWildcardEntry(manifest: Manifest): boolean {
  return subpathsOf(manifest).some((subpath) => subpath.includes("*"));
}

/** The modules behind one entry point of a package of the project, under all its conditions. */
export function entryPointOf(
  modules: Modules,
  manifest: Manifest,
  subpath: string,
  mode?: Mode,
): Declaration[] {
  const request = { importer: modules.own.file, specifier: (manifest.name ?? "") + subpath.slice(1), mode };
  const others = modules.project.entrySourcesOf(manifest.directory)(subpath);
  return [
    ...new Set([
      ...modules.exportsOf(request),
      ...others.map((file) => modules.at(file)?.exports ?? UNKNOWN),
    ]),
  ];
}

/** The modules behind all entry points of a package whose sources can be found. */
export function entryPointsOf(modules: Modules, manifest: Manifest): Declaration[] {
  return subpathsOf(manifest)
    .flatMap((subpath) => (subpath.includes("*") ? [] : entryPointOf(modules, manifest, subpath)))
    .filter((entry) => entry !== UNKNOWN);
}
