import { isBuiltin } from "node:module";
import path from "node:path";

import type { Mode } from "../../declarations/declaration.js";
import { hasTypeScriptExtension, isDeclarationFile, scriptOf } from "../../declarations/file-names.js";
import { isFile, realPathOf } from "../disk/files.js";
import { stringsIn } from "../disk/json.js";
import { isDependency, isInside, pathBelow, splitSpecifier } from "../disk/paths.js";
import { isDocumentationSite, type Manifest } from "../packages/manifest.js";
import { configuredSourceOf, isBuilt, isInOutputFolder } from "../packages/outputs.js";
import type { Tsconfigs } from "../packages/tsconfig.js";
import { DiskView } from "./disk-view.js";
import { throughImportMaps } from "./import-maps.js";
import { isRelative, modeOfImportsIn, ModuleSearch } from "./module-search.js";
import { entrySourceOf } from "./unbuilt.js";

export interface Request {
  readonly importer: string;
  readonly specifier: string;
  /** It is set by a `require` or a `resolution-mode`. Otherwise the module format of the importer decides. */
  readonly mode?: Mode | undefined;
}

/** Resolves the specifiers of imports to the files that the look-up should read. */
export class Specifiers {
  readonly #disk = new DiskView();
  readonly #resolved = new Map<string, readonly string[]>();

  constructor(
    private readonly tsconfigs: Tsconfigs,
    private readonly workspacePackages: () => readonly Manifest[],
  ) {}

  /** The files for a specifier: none, one, or a script of the project together with the declaration file beside it. */
  resolve(request: Request): readonly string[] {
    const { importer, specifier, mode = "" } = request;
    const config = this.tsconfigs.of(importer)?.file ?? "";
    // Importers with the same folder, extension and tsconfig get the same answer, so they share a cache entry.
    const key = [path.dirname(importer), /(?:\.d)?\.\w+$/.exec(importer), config, specifier, mode].join("\0");
    let files = this.#resolved.get(key);
    if (!files) this.#resolved.set(key, (files = isBuiltin(specifier) ? [] : this.#resolve(request)));
    return files;
  }

  /** The file that TypeScript picks. */
  findAsCompiler(request: Request): string | undefined {
    return this.#find(request, false);
  }

  /** The importer's own package or a sibling in its workspace, if it has this name. */
  packageCalled(name: string, importer: string): Manifest | undefined {
    const [own, outer] = this.#disk
      .manifestsAbove(path.dirname(importer))
      .filter((manifest) => manifest.name !== undefined);
    if (own?.name === name) return own;
    if (own && outer?.name === name && isDocumentationSite(own)) return outer;
    return this.workspacePackages().find((other) => other.name === name);
  }

  #resolve(written: Request): string[] {
    const { importer } = written;
    const specifier = isRelative(written.specifier)
      ? written.specifier
      : throughImportMaps(written.specifier, this.#disk.manifestsAbove(path.dirname(importer)));
    const request = { ...written, specifier };
    // Where the compiler finds nothing, a bundler or a build still may.
    const found = this.#find(request, false) ?? this.#find(request, true);
    const file = this.#inSources(request, found);
    if (file === undefined || this.#standsInForDependency(request, file)) return [];
    // A package may itself be linted where it is installed, so a relative import is never a dependency.
    if (isDependency(file) && !isRelative(specifier)) {
      // A dependency's JavaScript is often a bundle, whose members cannot be told from its text.
      return hasTypeScriptExtension(file) ? [file] : [];
    }
    const script = scriptOf(file);
    if (script === file || !isFile(script)) return [file];
    const home = this.#homeOf(file);
    const areTypesBuilt = home !== undefined && isBuilt(home, file, this.tsconfigs);
    if (areTypesBuilt === undefined) return [];
    if (areTypesBuilt && !isBuilt(home, script, this.tsconfigs)) return [script];
    return isDeclarationFile(importer) ? [file] : [script, file];
  }

  /** The project's own packages are read from their sources, since a build may be missing or old. */
  #inSources({ importer, specifier }: Request, found: string | undefined): string | undefined {
    if (isRelative(specifier)) return found && this.#leadsIntoOutput(importer, found) ? undefined : found;
    const configured = found && !isDependency(found) ? configuredSourceOf(found, this.tsconfigs) : undefined;
    if (configured !== undefined) return configured;
    const [name, subpath] = specifier.startsWith("#") ? [undefined, specifier] : splitSpecifier(specifier);
    const manifest =
      name === undefined
        ? this.#disk.manifestsAbove(path.dirname(importer))[0]
        : this.packageCalled(name, importer);
    if (!manifest) return found;
    const { directory } = manifest;
    if (found === undefined) return entrySourceOf(manifest, subpath, this.tsconfigs);
    // A dependency may have brought in an earlier release of the package.
    const isCopy = isDependency(isInside(directory, found) ? found.slice(directory.length) : found);
    const mayBeOld = isCopy
      ? name !== undefined && !isDependency(importer)
      : isInside(directory, found) && isBuilt(directory, found, this.tsconfigs) !== false;
    return mayBeOld ? entrySourceOf(manifest, subpath, this.tsconfigs) : found;
  }

  /**
   * Whether a file under `typeRoots` was only found because the dependency of that name is not installed. The real
   * package would win over it, so its members are unknown.
   */
  #standsInForDependency({ importer, specifier }: Request, file: string): boolean {
    const config = isRelative(specifier) || isDependency(file) ? undefined : this.tsconfigs.of(importer);
    if (!stringsIn(config?.options.typeRoots).some((root) => isInside(root, file))) return false;
    const [name] = splitSpecifier(specifier);
    return this.#disk
      .manifestsAbove(path.dirname(importer))
      .some(({ dependencies }) => dependencies.has(name));
  }

  #leadsIntoOutput(importer: string, file: string): boolean {
    const home = this.#homeOf(file);
    const folder = home && /^[^/]+\//.exec(pathBelow(home, file))?.[0];
    // Most imports stay in one folder of their package, which settles it without a look at the disk.
    if (!home || !folder || importer.startsWith(path.join(home, folder))) return false;
    return isInOutputFolder(home, file, this.tsconfigs);
  }

  /** The folder of the package that holds a file of the project. */
  #homeOf(file: string): string | undefined {
    return isDependency(file)
      ? undefined
      : this.#disk.manifestsAbove(path.dirname(file)).find(({ name }) => name)?.directory;
  }

  #find({ importer, specifier, mode }: Request, isLenient: boolean): string | undefined {
    const options = this.tsconfigs.of(importer)?.options ?? {};
    const search = new ModuleSearch(
      this.#disk,
      options,
      mode ?? modeOfImportsIn(importer, options, this.#disk),
      isLenient,
    );
    const file = search.find(specifier, path.dirname(importer));
    return file && realPathOf(file);
  }
}
