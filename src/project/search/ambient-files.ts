import path from "node:path";

import { isDeclarationFile, scriptOf } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { entriesOf, realPathOf, stampOf } from "../disk/files.js";
import { stringsIn } from "../disk/json.js";
import { ancestorsOf, isDependency } from "../disk/paths.js";
import { Outline, outlineOf } from "../outline/index.js";
import { typePackagesIn } from "../packages/manifest.js";
import { pathsOf, type Tsconfig } from "../packages/tsconfig.js";
import type { Specifiers } from "../specifiers/index.js";
import { NameIndex } from "./name-index.js";
import type { SourceFiles } from "./source-files.js";

/** It also matches in comments and strings, which at worst brings in the globals of one more dependency. */
const PACKAGE_IMPORT = /\b(?:from|import|require)\s?(?:\(\s*)?["'][^"'./\s][^"'\s]*["']/g;

/** How far into an ignored folder its declaration files are looked for. */
const IGNORED_DEPTH = 2;

/**
 * Where the declarations start that a package sees without holding them: installed `@types`, what
 * its tsconfig files list, the dependencies that it imports, and declaration files that git ignores.
 */
export function listAmbientEntries(
  directory: string,
  index: NameIndex,
  configs: readonly Tsconfig[],
  specifiers: Specifiers,
): string[] {
  const importer = path.join(directory, "index.ts");
  const typeRoots = [
    ...ancestorsOf(directory).map((ancestor) => path.join(ancestor, "node_modules", "@types")),
    ...configs.flatMap((config) => pathsOf(config, config.options.typeRoots)),
  ];
  const installed = typeRoots.flatMap((root) => entriesOf(root).map(({ name }) => path.join(root, name)));
  // Yarn's Plug'n'Play has no folder to list.
  const listed = [
    ...configs.flatMap(({ options }) => stringsIn(options.types)),
    ...typePackagesIn(directory),
  ];
  const included = configs.flatMap((config) => pathsOf(config, [config.json.files, config.json.include]));
  // A package name leads to the same place from every file, so its first importer stands for all.
  const imports = [...index.text.matchesOf(PACKAGE_IMPORT)].map(([match, file]) => ({
    importer: file,
    specifier: match.split(/["']/)[1] ?? "",
  }));
  const references = index
    .outlinesWith(/<reference /)
    .flatMap(({ file, facts }) => facts.references.map((specifier) => ({ importer: file, specifier })));
  return [
    ...[...installed, ...listed].flatMap((specifier) => specifiers.resolve({ importer, specifier })),
    ...included.filter((file) => isDeclarationFile(file) && stampOf(file)),
    ...imports.flatMap((request) => specifiers.resolve(request)).filter(isDependency),
    ...references.flatMap((request) => specifiers.resolve(request)),
    ...index.listing().ignored.flatMap((ignored) => declarationFilesAt(ignored, IGNORED_DEPTH)),
  ];
}

function declarationFilesAt(place: string, depth: number): string[] {
  if (isDeclarationFile(place)) return hasScript(place) ? [] : [place];
  if (depth === 0 || path.basename(place) === "node_modules") return [];
  return entriesOf(place)
    .filter((entry) => entry.isDirectory() || isDeclarationFile(entry.name))
    .flatMap(({ name }) => declarationFilesAt(path.join(place, name), depth - 1));
}

/** Declarations beside a script were built from it. */
function hasScript(declarations: string): boolean {
  return stampOf(scriptOf(declarations)) !== undefined;
}

/** Of the entries and all that they refer to, the files that declare globals or add to other modules. */
export function listAmbientFiles(entries: readonly string[], specifiers: Specifiers): SourceFiles {
  const { outlines, isPartial } = outlinesReachedFrom(entries, specifiers);
  const files = outlines
    .filter(({ facts }) => facts.declaresForOthers || facts.format === "script")
    .map(({ file }) => file);
  return { files, skipped: new Set(), ignored: [], isPartial };
}

/** The outlines of some files, and of the declaration files that those among them refer to. */
export function outlinesReachedFrom(
  entries: readonly string[],
  specifiers: Specifiers,
): { outlines: Outline[]; isPartial: boolean } {
  const outlines: Outline[] = [];
  // A set is visited in order of insertion, so the nearest files are read before the limit is reached.
  const queue = new Set(entries.flatMap((entry) => realPathOf(entry) ?? []));
  for (const file of queue) {
    if (outlines.length === LIMITS.ambientFiles) {
      warn("ambientFiles", file);
      return { outlines, isPartial: true };
    }
    const outline = isDeclarationFile(file) || !isDependency(file) ? outlineOf(file) : undefined;
    if (!outline) continue;
    outlines.push(outline);
    const { requests, references } = outline.facts;
    for (const specifier of isDeclarationFile(file) ? [...references, ...requests] : []) {
      for (const next of specifiers.resolve({ importer: file, specifier })) queue.add(next);
    }
  }
  return { outlines, isPartial: false };
}
