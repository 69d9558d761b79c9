import path from "node:path";

import { memoize } from "../../memoize.js";
import { entriesOf, isDirectory } from "../disk/files.js";
import { stringsIn } from "../disk/json.js";
import { ancestorsOf, isInside, splitSpecifier, typesPackageOf } from "../disk/paths.js";
import { installedFoldersOf } from "./installed.js";
import { type Manifest, manifestIn, typePackagesIn } from "./manifest.js";
import { pathsOf, type Tsconfig, type Tsconfigs } from "./tsconfig.js";

/** The JSDoc generator, its wrappers and themes, and other generators that read its tags without TypeScript. */
const GENERATOR =
  /^@jsdoc\/core$|^(?:@[\w-]+\/)?(?:jsdoc(?:-(?:to-markdown|api|fresh|tsimport-plugin|plugin-[\w-]+))?|(?:grunt|gulp)-jsdoc3?|[\w-]+-jsdoc-(?:theme|template)|docgen|docdash|better-docs|documentation|esdoc|dox|docdown|yuidocjs|grunt-contrib-yuidoc)$/;
const GENERATOR_CONFIG =
  /^\.?jsdoc(?:rc|[.-]?conf(?:ig)?)?\.(?:json|[cm]?js)$|^\.jsdocrc$|^(?:conf|config)\.jsdoc\.json$/;
const RUNS_GENERATOR = /(?:^|[&|;] *|npx )(?:jsdoc|jsdoc2md|yuidoc) /;
/** If a project has one of these packages, its generator probably accepts TypeScript's syntax for types. */
const WIDENS_SYNTAX =
  /typescript|tsimport|intersection|better-docs|docgen|docdown|yuidoc|closure|^(?:documentation|esdoc|dox)$/;
/** These run TypeScript on JavaScript files without a tsconfig that says so. */
const DECLARATION_BUILDERS = ["dts-buddy", "svelte-check"];
/**
 * A config such as `tsconfig.base.json` exists to be extended. Without `include` it seems to cover every file, but
 * nobody runs the compiler with it.
 */
const BASE_CONFIG = /[.-](?:base|common|shared|options|settings)\.json$/;
const COMPILES_SCRIPTS = /--(?:allow|check)Js\b/;

/** What TypeScript does with the types of a script: nothing, read them, or also report their errors. */
export type Treatment = "none" | "read" | "checked";

/** Which tools read a project's comments. */
export class Tools {
  readonly #hasGenerator = memoize((directory: string) => {
    const manifest = manifestIn(directory);
    return (
      [...(manifest?.dependencies ?? [])].some((name) => GENERATOR.test(name)) ||
      stringsIn(manifest?.fields.scripts).some((script) => RUNS_GENERATOR.test(script)) ||
      entriesOf(directory).some(({ name }) => GENERATOR_CONFIG.test(name))
    );
  });

  readonly #compilesAllScripts = memoize((directory: string) => {
    const manifest = manifestIn(directory);
    return (
      DECLARATION_BUILDERS.some((name) => manifest?.dependencies.has(name)) ||
      stringsIn(manifest?.fields.scripts).some((script) => COMPILES_SCRIPTS.test(script))
    );
  });

  /** The configs that a package's scripts name, as in `tsc -p config/tsconfig-build.json`. */
  readonly #scriptedConfigs = memoize((directory: string) =>
    stringsIn(manifestIn(directory)?.fields.scripts)
      .flatMap((script) => script.match(/[\w./-]*\/[tj]sconfig[\w.-]*\.json/g) ?? [])
      .flatMap((file) => this.tsconfigs.read(path.resolve(directory, file)) ?? []),
  );

  constructor(
    private readonly workspaceDirectory: string,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  /** Whether the package and its workspace have nothing but the JSDoc generator's own parser for types. */
  readsOnlyClosureTypes({ directory }: Manifest): boolean {
    return [directory, this.workspaceDirectory].every(
      (home) => ![...(manifestIn(home)?.dependencies ?? [])].some((name) => WIDENS_SYNTAX.test(name)),
    );
  }

  /** Whether the package or its workspace has a JSDoc generator. */
  hasGenerator({ directory }: Manifest): boolean {
    return this.#hasGenerator(directory) || this.#hasGenerator(this.workspaceDirectory);
  }

  /** The `@types` dependencies, and the `types` of a config, that are not installed. Node's globals are known anyway. */
  missingTypePackagesOf({ directory }: Manifest, config: Tsconfig | undefined): string[] {
    const listed = stringsIn(config?.options.types).filter((entry) => !entry.startsWith("."));
    return [...[directory, this.workspaceDirectory].flatMap(typePackagesIn), ...listed]
      .map((entry) => splitSpecifier(entry)[0])
      .filter((name) => !/^(?:@types\/)?node$/.test(name))
      .filter(
        (name) =>
          ![name, typesPackageOf(name)].some((one) => installedFoldersOf(one, directory).some(isDirectory)),
      );
  }

  hasClosureCompiler({ dependencies }: Manifest): boolean {
    return [...dependencies].some((name) => name.includes("closure-compiler"));
  }

  treatmentOf(script: string, { directory }: Manifest): Treatment {
    const homes = [...new Set([directory, this.workspaceDirectory])];
    if (homes.some(this.#compilesAllScripts)) return "checked";
    const configs = [
      ...ancestorsOf(path.dirname(script))
        .filter((folder) => isInside(this.workspaceDirectory, folder))
        .flatMap(this.tsconfigs.inFolder),
      ...homes.flatMap(this.#scriptedConfigs),
    ].filter((config) => !BASE_CONFIG.test(config.file) && mayCompile(config, script));
    if (configs.some(({ isReadable, options }) => !isReadable || options.checkJs)) return "checked";
    return configs.some(usesTypes) ? "read" : "none";
  }
}

/**
 * Whether a config makes TypeScript use the types in comments. A `jsconfig.json` does, for editors, and so does a
 * build of declarations. `allowJs` alone only transpiles.
 */
function usesTypes({ file, options }: Tsconfig): boolean {
  return path.basename(file).startsWith("jsconfig") || !!(options.declaration ?? options.composite);
}

function mayCompile(config: Tsconfig, script: string): boolean {
  const { isReadable, options, json, includes } = config;
  if (!isReadable) return true;
  // A config that lists an entry point compiles all that it imports.
  const entries = pathsOf(config, [json.files, json.include]).filter((entry) =>
    /^[^*]+\.[cm]?jsx?$/.test(entry),
  );
  return !!options.allowJs && (includes(script) || entries.length > 0);
}
