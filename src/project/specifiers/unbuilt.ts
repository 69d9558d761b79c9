import path from "node:path";

import { hasTypeScriptExtension, isDeclarationFile } from "../../declarations/file-names.js";
import { stampOf } from "../disk/files.js";
import { asObject, asString, stringsIn } from "../disk/json.js";
import { ancestorsOf, isInside, pathBelow } from "../disk/paths.js";
import { BUILD_FOLDERS } from "../packages/folder-names.js";
import type { Manifest } from "../packages/manifest.js";
import { configuredSourceOf, isBuilt, sourceAt } from "../packages/outputs.js";
import { substitutesIn, targetsIn } from "../packages/package-maps.js";
import type { Tsconfigs } from "../packages/tsconfig.js";
import { firstOf } from "./file-search.js";

/** The start of a path into a build folder, or into one such as `esm` or `lib`, which may also hold sources. */
const USUAL_OUTPUT_PREFIX = new RegExp(
  String.raw`^(?:_?(?:${BUILD_FOLDERS.join("|")}|lib|types|dts|esm?|[cm]js)(?:[-.]\w+)?/)+`,
);
const USUAL_SOURCE_FOLDERS = ["src", "source", "lib", "."];
const USUAL_CONDITIONS = new Set(["source", "types", "import", "require", "node"]);

/** The source behind an entry point of a package, whether or not the package has been built. */
export function entrySourceOf(manifest: Manifest, subpath: string, tsconfigs: Tsconfigs): string | undefined {
  const targets = targetsOf(manifest, subpath);
  return (
    firstOf(targets, (target) => sourcesOfTarget(manifest, target, tsconfigs)[0]) ??
    sourceByPaths(manifest, subpath, tsconfigs) ??
    (targets.length > 0 ? sourceOfBundle(manifest, subpath, tsconfigs) : undefined)
  );
}

/** Where the `paths` of a tsconfig in the package, or above it, send its name. */
function sourceByPaths(
  { name, directory }: Manifest,
  subpath: string,
  tsconfigs: Tsconfigs,
): string | undefined {
  if (name === undefined || !subpath.startsWith(".")) return undefined;
  const isOwnSource = (file: string): boolean =>
    isInside(directory, file) && isBuilt(directory, file, tsconfigs) === false;
  return firstOf(ancestorsOf(directory).flatMap(tsconfigs.inFolder), ({ options }) => {
    const base = asString(options.baseUrl) ?? asString(options.pathsBase) ?? directory;
    const substitutes = substitutesIn(options.paths, name + subpath.slice(1)) ?? [];
    return firstOf(substitutes, (substitute) => sourceAt(path.resolve(base, substitute.path), isOwnSource));
  });
}

/** A bundle such as `dist/acme.mjs` is named after the package, so its source goes by the name of the entry point. */
function sourceOfBundle(manifest: Manifest, subpath: string, tsconfigs: Tsconfigs): string | undefined {
  const { directory, fields } = manifest;
  if (!subpath.startsWith(".") || (subpath !== "." && fields.exports === undefined)) return undefined;
  const named = subpath === "." ? asString(fields.source) : undefined;
  if (named !== undefined) return sourceAt(path.join(directory, named));
  const isWritten = (file: string): boolean => isBuilt(directory, file, tsconfigs) === false;
  const sources = USUAL_SOURCE_FOLDERS.filter((folder) => folder !== ".").flatMap(
    (folder) => sourceAt(path.join(directory, folder, subpath === "." ? "index" : subpath), isWritten) ?? [],
  );
  return sources.length === 1 ? sources[0] : undefined;
}

/** The sources of an entry point under all its conditions, with those that only bundlers pick. */
export function entrySourcesOf(manifest: Manifest, subpath: string, tsconfigs: Tsconfigs): string[] {
  const { browser, module } = manifest.fields;
  const targets = targetsOf(manifest, subpath);
  const replacements = Object.entries(asObject(browser) ?? {})
    .filter(([file]) => targets.some((target) => path.normalize(target) === path.normalize(file)))
    .map(([, replacement]) => replacement);
  const forBundlers = stringsIn([...replacements, ...(subpath === "." ? [asString(browser), module] : [])]);
  return [...targets, ...forBundlers].flatMap((target) => sourcesOfTarget(manifest, target, tsconfigs));
}

/** The source of a path in a manifest. A script is followed by its hand-written declarations, which have its types. */
function sourcesOfTarget({ directory }: Manifest, target: string, tsconfigs: Tsconfigs): string[] {
  const isWritten = (file: string): boolean => isBuilt(directory, file, tsconfigs) === false;
  const file = path.join(directory, target);
  const relative = pathBelow(directory, file);
  const inOutput = relative.replace(USUAL_OUTPUT_PREFIX, "");
  const types = file.replace(/\.([cm]?)js$/, ".d.$1ts");
  const byHand = isDeclarationFile(types) && stampOf(types) && isWritten(types) ? types : undefined;
  const source =
    configuredSourceOf(file, tsconfigs) ??
    (inOutput === relative ? byHand : undefined) ??
    sourceAt(file, isWritten) ??
    firstOf(USUAL_SOURCE_FOLDERS, (folder) => sourceAt(path.join(directory, folder, inOutput), isWritten)) ??
    byHand;
  if (source === undefined) return [];
  return byHand === undefined || hasTypeScriptExtension(source) ? [source] : [source, byHand];
}

/** Where a manifest sends `.`, `./sub` or `#name`, under any condition. */
export function targetsOf({ fields }: Manifest, subpath: string): string[] {
  const map = subpath.startsWith("#") ? fields.imports : fields.exports;
  if (map === undefined) {
    return subpath === "."
      ? stringsIn([fields.source, fields.types, fields.typings, fields.main, "index"])
      : [subpath];
  }
  // A condition such as `browser` may lead to a smaller entry point, so it comes last unless it leads to sources.
  const isUsual = (condition: string, value: unknown): boolean =>
    USUAL_CONDITIONS.has(condition) || (typeof value === "string" && hasTypeScriptExtension(value));
  return [...new Set([isUsual, () => true].flatMap((accepts) => targetsIn(map, subpath, accepts)))];
}
