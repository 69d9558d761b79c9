import path from "node:path";

import { isDeclarationFile, scriptOf } from "../../declarations/file-names.js";
import { LIMITS } from "../../limits.js";
import { entriesOf, readText, realPathOf, stampOf } from "../disk/files.js";
import { stringsIn } from "../disk/json.js";
import { ancestorsOf, isDependency } from "../disk/paths.js";
import { harvestRequests, REQUEST } from "../outline/names.js";
import { typePackagesIn } from "../packages/manifest.js";
import { pathsOf, type Tsconfig } from "../packages/tsconfig.js";
import type { Specifiers } from "../specifiers/index.js";
import { NameIndex } from "./name-index.js";
import type { SourceFiles } from "./source-files.js";

const DECLARES_FOR_OTHERS = /^\s*(?:declare module\s*["']|(?:declare )?global\s*\{|export as namespace )/m;
const MODULE_SYNTAX = /^(?:import|export|module\.exports)\b/m;
/** How far into an ignored folder its declaration files are looked for. */
const IGNORED_DEPTH = 2;

/** An index of the declarations that a package sees without holding them. */
export class AmbientIndex extends NameIndex {
  readonly #unsavedEntries: Set<string>;

  constructor(listEntries: () => string[], specifiers: () => Specifiers) {
    const unsavedEntries = new Set<string>();
    let last: { readonly key: string; readonly listing: SourceFiles } | undefined;
    super(() => {
      const entries = [...new Set([...listEntries(), ...unsavedEntries])];
      // An install rewrites the entries, so what lies behind them is followed again only if one changed.
      const key = entries.map((entry) => `${entry} ${stampOf(entry)?.ctimeMs ?? ""}`).join();
      if (last?.key !== key) last = { key, listing: listAmbientFiles(entries, specifiers()) };
      return last.listing;
    });
    this.#unsavedEntries = unsavedEntries;
  }

  /** Adds the dependencies that the linted text imports, which the files on disk may not do yet. */
  include(files: readonly string[]): void {
    const { size } = this.#unsavedEntries;
    for (const file of files) if (isDependency(file)) this.#unsavedEntries.add(file);
    if (this.#unsavedEntries.size > size) this.expire();
  }
}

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
  const imported = index.keysOf(REQUEST);
  return [
    ...[...installed, ...listed].flatMap((specifier) => specifiers.resolve({ importer, specifier })),
    ...included.filter((file) => isDeclarationFile(file) && stampOf(file)),
    ...imported.flatMap((key) => {
      const specifier = key.slice(REQUEST.length);
      // A package name leads to the same place from every file, so its first importer stands for all.
      const [first] = index.filesWith(key);
      const importers = specifier.startsWith(".") ? [...index.filesWith(key)] : [first ?? importer];
      return importers
        .flatMap((file) => specifiers.resolve({ importer: file, specifier }))
        .filter((file) => isDependency(file) || specifier.startsWith("."));
    }),
    ...index.listing.ignored.flatMap((ignored) => declarationFilesAt(ignored, IGNORED_DEPTH)),
  ];
}

function declarationFilesAt(place: string, depth: number): string[] {
  if (isDeclarationFile(place)) return isBuilt(place) ? [] : [place];
  if (depth === 0 || path.basename(place) === "node_modules") return [];
  return entriesOf(place)
    .filter((entry) => entry.isDirectory() || isDeclarationFile(entry.name))
    .flatMap(({ name }) => declarationFilesAt(path.join(place, name), depth - 1));
}

function isBuilt(declarations: string): boolean {
  return stampOf(scriptOf(declarations)) !== undefined;
}

/** Of the entries and all that they refer to, the files that declare globals or add to other modules. */
function listAmbientFiles(entries: readonly string[], specifiers: Specifiers): SourceFiles {
  const files: string[] = [];
  for (const [file, text] of readReachable(entries, specifiers)) {
    if (DECLARES_FOR_OTHERS.test(text) || !MODULE_SYNTAX.test(text)) files.push(file);
  }
  return { files, skipped: new Set(), ignored: [], isPartial: false };
}

/** Reads some files, and then the declaration files that those among them refer to. */
export function* readReachable(
  entries: readonly string[],
  specifiers: Specifiers,
): Generator<[file: string, text: string]> {
  // A set is visited in order of insertion, so the nearest files are read before the limit is reached.
  const queue = new Set(entries.flatMap((entry) => realPathOf(entry) ?? []));
  let count = 0;
  for (const file of queue) {
    if (++count > LIMITS.ambientFiles) break;
    const size = isDeclarationFile(file) || !isDependency(file) ? stampOf(file)?.size : undefined;
    const text = size !== undefined && size <= LIMITS.indexedBytes ? readText(file) : undefined;
    if (text === undefined) continue;
    yield [file, text];
    for (const specifier of isDeclarationFile(file) ? harvestRequests(text, true) : []) {
      for (const next of specifiers.resolve({ importer: file, specifier })) queue.add(next);
    }
  }
}
