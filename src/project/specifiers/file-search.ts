import path from "node:path";

import { isDirectory, isFile } from "../disk/files.js";
import { asString, type JsonObject } from "../disk/json.js";
import { isInside } from "../disk/paths.js";
import { substitutesIn, versionedPatternsOf } from "../packages/package-maps.js";
import type { DiskView } from "./disk-view.js";

export type FileKind = "source" | "declaration" | "script";

const KNOWN_EXTENSION = /(?:\.d)?\.[cm]?ts$|\.(?:[cm]?js|[jt]sx|json)$/;
const ANY_EXTENSION = /\.[^./\\]*$/;

/** The extensions that TypeScript tries in place of a written one, in order. */
function replacementsOf(extension: string): [FileKind, string][] {
  const prefix = /^(?:\.d)?\.([cm]?)[jt]s$|^$/.exec(extension);
  const letter = prefix?.[1] ?? "";
  const isJsx = extension === ".tsx" || extension === ".jsx";
  if (!prefix && !isJsx) return [["declaration", `.d${extension}.ts`]];
  const variants = (base: string): string[] =>
    letter ? [`.${letter}${base}`] : isJsx ? [`.${base}x`, `.${base}`] : [`.${base}`, `.${base}x`];
  return [
    ...variants("ts").map((one): [FileKind, string] => ["source", one]),
    ["declaration", `.d.${letter}ts`],
    ...variants("js").map((one): [FileKind, string] => ["script", one]),
  ];
}

/** The first result of `find` over some items. */
export function firstOf<Item>(
  items: Iterable<Item>,
  find: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The steps of TypeScript's search that lead from a path to a file. */
export class FileSearch {
  constructor(
    private readonly disk: DiskView,
    readonly kinds: readonly FileKind[],
    /** Whether extensions and `index` must be written out, as in an ES module under Node. */
    readonly isStrict: boolean,
    /** The `moduleSuffixes` of the tsconfig, such as `.ios`. */
    private readonly suffixes: readonly string[],
  ) {}

  with(kinds: readonly FileKind[], isStrict = this.isStrict): FileSearch {
    return new FileSearch(this.disk, kinds, isStrict, this.suffixes);
  }

  /** Tries a path as a file, and then as a folder. A path that ends in a separator is always a folder. */
  atPath(candidate: string, readsManifest = true): string | undefined {
    const file = candidate.endsWith(path.sep) ? undefined : this.asFile(candidate);
    if (file !== undefined || this.isStrict || !isDirectory(candidate)) return file;
    const folder = path.resolve(candidate);
    return this.asFolder(folder, readsManifest ? this.disk.manifestIn(folder)?.fields : undefined);
  }

  asFile(candidate: string): string | undefined {
    return (
      this.#withOtherExtension(candidate) ?? (this.isStrict ? undefined : this.#withExtension(candidate, ""))
    );
  }

  /** Tries a path from a manifest, which may name a `.ts` or `.d.ts` file directly. */
  asTarget(candidate: string): string | undefined {
    const kind = /\.d\.[cm]?ts$/.test(candidate) ? "declaration" : /\.[cm]?tsx?$/.test(candidate) && "source";
    return kind && this.kinds.includes(kind) ? this.#exactly(candidate) : this.#withOtherExtension(candidate);
  }

  /** The entry point that a manifest names, or the `index`. `hasEntry` is false for a folder inside the package. */
  asFolder(folder: string, fields: JsonObject | undefined, hasEntry = true): string | undefined {
    const types = this.kinds.includes("declaration")
      ? (asString(fields?.typings) ?? asString(fields?.types))
      : undefined;
    const named = hasEntry ? (types ?? asString(fields?.main)) : undefined;
    const entry = named === undefined ? undefined : joined(folder, named);
    const index = path.join(folder, "index");
    const kinds = this.kinds.includes("declaration") ? (["source", ...this.kinds] as const) : this.kinds;
    const inner = this.with(kinds, this.isStrict && fields?.type === "module");
    // No further manifest is read here. Otherwise `"main": "."` would lead back to this folder for ever.
    const load = (candidate: string): string | undefined =>
      this.asTarget(candidate) ?? inner.atPath(candidate, false);

    if (fields && isInside(folder, entry ?? index)) {
      const name = path.relative(folder, entry ?? index).replaceAll(path.sep, "/");
      const versioned = this.byPatterns(versionedPatternsOf(fields), name, folder, load);
      if (versioned) return versioned.file;
    }
    return (entry && load(entry)) ?? (this.isStrict ? undefined : this.asFile(index));
  }

  /** Follows `paths` or `typesVersions`. A pattern that fits ends the search, even if it finds no file. */
  byPatterns(
    patterns: unknown,
    name: string,
    base: string,
    load: (candidate: string) => string | undefined,
  ): { readonly file: string | undefined } | undefined {
    const substitutes = substitutesIn(patterns, name);
    return (
      substitutes && {
        file: firstOf(substitutes, (substitute) => {
          const candidate = joined(base, substitute.path);
          return (
            (KNOWN_EXTENSION.test(substitute.written) ? this.#exactly(candidate) : undefined) ??
            load(candidate)
          );
        }),
      }
    );
  }

  #withOtherExtension(candidate: string): string | undefined {
    const extension = (KNOWN_EXTENSION.exec(candidate) ?? ANY_EXTENSION.exec(candidate))?.[0];
    return extension && this.#withExtension(candidate.slice(0, -extension.length), extension);
  }

  #withExtension(stem: string, written: string): string | undefined {
    return firstOf(replacementsOf(written), ([kind, extension]) =>
      this.kinds.includes(kind) ? this.#exactly(stem + extension) : undefined,
    );
  }

  #exactly(file: string): string | undefined {
    return this.suffixes
      .map((suffix) =>
        suffix === "" ? file : file.replace(KNOWN_EXTENSION, (extension) => suffix + extension),
      )
      .find(isFile);
  }
}

/** Like `path.resolve`, but it keeps the separator that marks a folder. */
export function joined(base: string, relative: string): string {
  const absolute = path.resolve(base, relative);
  return relative.endsWith("/") ? path.join(absolute, path.sep) : absolute;
}
