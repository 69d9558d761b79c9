import { isBuiltin } from "node:module";
import path from "node:path";

import type { ResolveResult } from "oxc-resolver";

import { hasTypeScriptExtension, isDeclarationFile, scriptOf } from "../declarations/file-names.js";
import { memoize } from "../memoize.js";
import { attempt, stampOf } from "./disk.js";
import { oxcResolver } from "./libraries.js";
import { findManifest, isModuleFolder, stringsIn, type Manifest } from "./manifest.js";
import { configuredSourceOf, entrySourceOf } from "./outputs.js";
import { isDependency, splitSpecifier } from "./paths.js";
import type { Tsconfigs } from "./tsconfig.js";

export interface Request {
  readonly importer: string;
  readonly specifier: string;
  /** Whether it is written with `require`. An `import` can count as one too, by the kind of its file. */
  readonly isRequire?: boolean | undefined;
}

const DECLARATIONS_FIRST = { mainFields: ["types", "typings", "main"], extensions: [".d.ts", ".ts", ".js"] };

/**
 * Finds the file that TypeScript picks for a specifier. It remembers what it saw of the disk, so it is
 * short-lived.
 */
export class Specifiers {
  readonly #resolved = new Map<string, readonly string[]>();
  readonly #isModuleFolder = memoize(isModuleFolder);

  /** The key lists the conditions, and `tsconfig` if one may be used. */
  readonly #finderFor = memoize((key: string) => {
    const library = oxcResolver();
    const conditionNames = key.split(" ");
    const tsconfig = conditionNames.includes("tsconfig") ? "auto" : undefined;
    return library && new library.ResolverFactory({ ...DECLARATIONS_FIRST, conditionNames, tsconfig });
  });

  constructor(
    private readonly tsconfigs: Tsconfigs,
    private readonly workspacePackages: () => readonly Manifest[],
  ) {}

  /** A script of the project comes with the declaration file beside it. Empty if nothing readable is found. */
  resolve(request: Request): readonly string[] {
    const { importer, specifier, isRequire = false } = request;
    const key = `${importer}\0${specifier}\0${String(isRequire)}`;
    let files = this.#resolved.get(key);
    if (!files) this.#resolved.set(key, (files = isBuiltin(specifier) ? [] : this.#resolve(request)));
    return files;
  }

  #resolve(request: Request): string[] {
    const file = this.#find(request) ?? this.#findUnbuilt(request);
    if (file === undefined) return [];
    // A package may itself be linted where it is installed, so a relative import is never a dependency.
    if (isDependency(file) && !request.specifier.startsWith(".")) {
      // A dependency's JavaScript is often a bundle, whose members cannot be told from its text.
      return hasTypeScriptExtension(file) ? [file] : [];
    }
    const source = request.specifier.startsWith(".") ? undefined : configuredSourceOf(file, this.tsconfigs);
    if (source !== undefined) return [source];
    const script = scriptOf(file);
    return script !== file && !isDeclarationFile(request.importer) && stampOf(script)
      ? [script, file]
      : [file];
  }

  #find({ importer, specifier, isRequire }: Request): string | undefined {
    const options = this.tsconfigs.of(importer)?.options;
    // Without `moduleResolution`, `module: "nodenext"` and the like imply it.
    const strategy = stringsIn(options?.moduleResolution ?? options?.module)
      .join()
      .toLowerCase();
    const followsNode = /^node(?:\d\d|next)$/.test(strategy) && strategy !== "node10";
    const isCommonJs =
      /\.c[jt]s$/.test(importer) ||
      (followsNode && !/\.m[jt]s$/.test(importer) && !this.#isModuleFolder(path.dirname(importer)));
    const conditions = `types ${isRequire || isCommonJs ? "require" : "import"}${strategy === "bundler" ? "" : " node"}`;

    const find = (key: string, request: string): ResolveResult | undefined => {
      const result = attempt(() => this.#finderFor(key)?.resolveDtsSync(importer, request));
      return result?.path === undefined ? undefined : result;
    };
    // A tsconfig that cannot be read must not hide what needs none.
    const found = (options && find(`${conditions} tsconfig`, specifier)) ?? find(conditions, specifier);
    if (!found && process.versions.pnp) return this.#findInPlugAndPlay(conditions, importer, specifier);

    // The old strategy knows no `exports`, and nor does a path that leads straight to the package's folder.
    const manifest = strategy === "node" || strategy === "node10" ? found?.packageJsonPath : undefined;
    if (manifest === undefined || !isDependency(manifest) || specifier.startsWith(".")) return found?.path;
    return (find(conditions, path.join(manifest, "..", splitSpecifier(specifier)[1])) ?? found)?.path;
  }

  /** The search for declaration files looks in `node_modules` only, but the search for scripts knows Yarn's map. */
  #findInPlugAndPlay(conditions: string, importer: string, specifier: string): string | undefined {
    const typesPackage = `@types/${specifier.replace(/^@([^/]+)\//, "$1__")}`;
    const [own, types] = [specifier, typesPackage].map((request) =>
      attempt(() => this.#finderFor(conditions)?.resolveFileSync(importer, request).path),
    );
    const beside = own?.replace(/\.([cm]?)js$/, ".d.$1ts");
    return beside !== undefined && stampOf(beside) ? beside : (types ?? own);
  }

  /** The importer's own package and its siblings need no build and no install. */
  #findUnbuilt({ importer, specifier }: Request): string | undefined {
    if (specifier.startsWith(".")) return undefined;
    const directory = path.dirname(importer);
    const own = findManifest(directory, directory);
    if (specifier.startsWith("#")) return entrySourceOf(own, specifier, this.tsconfigs);
    const [name, subpath] = splitSpecifier(specifier);
    const manifest = own.name === name ? own : this.workspacePackages().find((other) => other.name === name);
    return manifest && entrySourceOf(manifest, subpath, this.tsconfigs);
  }
}
