import path from "node:path";

import type { Mode } from "../../declarations/declaration.js";
import { isDirectory } from "../disk/files.js";
import { asString, type JsonObject, stringsIn } from "../disk/json.js";
import { isDependency, isInside, pathBelow, splitSpecifier, typesPackageOf } from "../disk/paths.js";
import { installedFoldersOf } from "../packages/installed.js";
import type { Manifest } from "../packages/manifest.js";
import { targetsIn, versionedPatternsOf } from "../packages/package-maps.js";
import type { DiskView } from "./disk-view.js";
import { type FileKind, FileSearch, firstOf, joined } from "./file-search.js";

const TYPED: readonly FileKind[] = ["source", "declaration"];
const ALL_KINDS: readonly FileKind[] = [...TYPED, "script"];
/** A limit on chains of `imports`, since `"#*": "#a*"` makes a new specifier at each step. */
const MAX_REDIRECTS = 4;
const RELATIVE = /^\.\.?(?:$|\/)/;
const LEAVES_PACKAGE = /\/(?:\.\.?|node_modules)(?:\/|$)/;

export function isRelative(specifier: string): boolean {
  return RELATIVE.test(specifier);
}

/** Resolves a specifier as TypeScript 6 does, for one set of compiler options and for either `import` or `require`. */
export class ModuleSearch {
  readonly #files: FileSearch;
  readonly #isOld: boolean;
  readonly #conditions: ReadonlySet<string>;
  /** The `imports` that are being followed. One of them may lead to another, and back. */
  readonly #pending = new Set<string>();

  constructor(
    private readonly disk: DiskView,
    private readonly options: JsonObject,
    mode: Mode,
    /** Whether to imply extensions even where Node would not. */
    isLenient = false,
  ) {
    const strategy = strategyOf(options);
    const suffixes = stringsIn(options.moduleSuffixes);
    const isStrict = strategy === "node" && mode === "import" && !isLenient;
    this.#files = new FileSearch(disk, ALL_KINDS, isStrict, suffixes.length > 0 ? suffixes : [""]);
    this.#isOld = strategy === "node10";
    const runtime = strategy === "node" ? ["node"] : [];
    this.#conditions = new Set([mode, "types", ...runtime, ...stringsIn(options.customConditions)]);
  }

  find(specifier: string, directory: string): string | undefined {
    const passes = this.#isOld ? this.#typedFirst(this.#files) : [this.#files];
    return firstOf(passes, (files) => this.#find(files, specifier, directory));
  }

  #find(files: FileSearch, specifier: string, directory: string): string | undefined {
    const isPath = isRelative(specifier) || path.isAbsolute(specifier);
    const configured = this.#byOptions(files, specifier, directory, isPath);
    if (configured !== undefined) return configured;
    if (isPath) return files.atPath(joined(directory, specifier.replace(/(?<=^|\/)\.\.?$/, "$&/")));

    const [scope] = this.#isOld ? [] : this.disk.manifestsAbove(directory);
    return (
      (scope && (this.#byImports(files, scope, specifier) ?? this.#byOwnName(files, scope, specifier))) ??
      (specifier.includes(":") ? undefined : this.#installed(files, specifier, directory))
    );
  }

  /** `paths`, and then `baseUrl` for a name or `rootDirs` for a path. */
  #byOptions(files: FileSearch, specifier: string, directory: string, isPath: boolean): string | undefined {
    const { paths, pathsBase, rootDirs } = this.options;
    const baseUrl = asString(this.options.baseUrl);
    const base = isRelative(specifier) ? undefined : (baseUrl ?? asString(pathsBase));
    const mapped = base && files.byPatterns(paths, specifier, base, (candidate) => files.atPath(candidate));
    if (mapped) return mapped.file;
    if (!isPath) return baseUrl && files.atPath(joined(baseUrl, specifier));

    const roots = stringsIn(rootDirs);
    const candidate = joined(directory, specifier);
    const [own] = roots
      .filter((root) => candidate.startsWith(root + path.sep))
      .sort((a, b) => b.length - a.length);
    return (
      own &&
      firstOf(new Set([own, ...roots]), (root) => files.atPath(joined(root, pathBelow(own, candidate))))
    );
  }

  #byImports(files: FileSearch, scope: Manifest, specifier: string): string | undefined {
    const isOn = specifier.startsWith("#") && this.options.resolvePackageJsonImports !== false;
    if (!isOn || this.#pending.has(specifier) || this.#pending.size > MAX_REDIRECTS) return undefined;
    this.#pending.add(specifier);
    const file = firstOf(this.#targetsIn(scope.fields.imports, specifier), (target) => {
      if (target.startsWith("./")) return this.#atTarget(files, scope.directory, target);
      return /^\.\.\/|^\//.test(target) ? undefined : this.#find(files, target, scope.directory);
    });
    this.#pending.delete(specifier);
    return file;
  }

  #byOwnName(
    files: FileSearch,
    { name, directory, fields }: Manifest,
    specifier: string,
  ): string | undefined {
    if (name === undefined || !fields.exports || !isInside(name, specifier, path.posix)) return undefined;
    const passes =
      this.options.allowJs && !isDependency(directory + path.sep) ? [files] : this.#typedFirst(files);
    return firstOf(passes, (pass) =>
      this.#byExports(pass, directory, fields, `.${specifier.slice(name.length)}`),
    );
  }

  /** All `node_modules` folders are searched for declarations first, and only then for scripts. */
  #installed(files: FileSearch, specifier: string, directory: string): string | undefined {
    const [name, subpath] = splitSpecifier(specifier);
    const own = installedFoldersOf(name, directory);
    const types = installedFoldersOf(typesPackageOf(name), directory);
    const inPackages = firstOf(this.#typedFirst(files), (pass) =>
      firstOf((own.length > types.length ? own : types).keys(), (level) => {
        const declared = pass.kinds.includes("declaration") ? types[level] : undefined;
        return (
          this.#inPackage(pass, own[level], subpath) ??
          this.#inPackage(pass.with(["declaration"]), declared, subpath)
        );
      }),
    );
    if (inPackages !== undefined || !files.kinds.includes("declaration")) return inPackages;
    return firstOf(stringsIn(this.options.typeRoots), (root) => {
      const folder = path.basename(root) === "@types" ? path.basename(typesPackageOf(name)) : name;
      const candidate = path.join(root, folder, subpath);
      const declarations = files.with(["declaration"]);
      return (
        declarations.asFile(candidate) ??
        declarations.asFolder(candidate, this.disk.manifestIn(candidate)?.fields)
      );
    });
  }

  #inPackage(files: FileSearch, folder: string | undefined, subpath: string): string | undefined {
    if (folder === undefined || !isDirectory(path.dirname(folder))) return undefined;
    const fields = this.disk.manifestIn(folder)?.fields;
    const hasExports =
      !this.#isOld && this.options.resolvePackageJsonExports !== false && fields?.exports !== undefined;
    const candidate = path.join(folder, subpath);
    const isMain = subpath === ".";
    const inner = isMain || hasExports ? undefined : this.disk.manifestIn(candidate)?.fields;
    if (inner) return files.asFile(candidate) ?? files.asFolder(candidate, inner);
    if (hasExports && fields.exports) return this.#byExports(files, folder, fields, subpath);

    const load = (place: string): string | undefined =>
      (isMain && files.isStrict ? undefined : files.asFile(place)) ??
      files.asFolder(path.resolve(place), fields, place === folder) ??
      // Node implies `index.js` for a package even in an ES module.
      (isMain && fields && !fields.exports && files.isStrict
        ? files.asFile(path.join(place, "index.js"))
        : undefined);
    const versioned =
      isMain || !fields
        ? undefined
        : files.byPatterns(versionedPatternsOf(fields), subpath.slice(2), folder, load);
    return versioned ? versioned.file : load(candidate);
  }

  #byExports(files: FileSearch, folder: string, fields: JsonObject, subpath: string): string | undefined {
    return firstOf(this.#targetsIn(fields.exports, subpath), (target) =>
      this.#atTarget(files, folder, target),
    );
  }

  #atTarget(files: FileSearch, folder: string, target: string): string | undefined {
    return target.startsWith("./") && !LEAVES_PACKAGE.test(target)
      ? files.asTarget(path.join(folder, target))
      : undefined;
  }

  #targetsIn(map: unknown, subpath: string): string[] {
    return targetsIn(map, subpath, (condition) => this.#conditions.has(condition));
  }

  #typedFirst(files: FileSearch): FileSearch[] {
    return [TYPED, ["script"] as const]
      .map((kinds) => files.with(kinds.filter((kind) => files.kinds.includes(kind))))
      .filter(({ kinds }) => kinds.length > 0);
  }
}

/** `node` stands for `node16` and `nodenext`. Without `moduleResolution`, such a `module` implies it. */
function strategyOf({ moduleResolution, module }: JsonObject): "node10" | "node" | "bundler" {
  const name = (asString(moduleResolution) ?? asString(module) ?? "").toLowerCase();
  if (name === "node" || name === "node10") return "node10";
  return name.startsWith("node") ? "node" : "bundler";
}

/** The mode of an `import` in a file, which may be compiled to a `require`. */
export function modeOfImportsIn(file: string, options: JsonObject, disk: DiskView): Mode {
  const letter = /\.([cm])[jt]s$/.exec(file)?.[1];
  if (letter) return letter === "c" ? "require" : "import";
  if (strategyOf(options) !== "node") {
    return asString(options.module)?.toLowerCase() === "commonjs" ? "require" : "import";
  }
  return disk.manifestsAbove(path.dirname(file))[0]?.fields.type === "module" ? "import" : "require";
}
