import { isBuiltin } from "node:module";
import path from "node:path";

import type * as OxcResolver from "oxc-resolver";

import { once } from "../once.js";
import { load } from "../package-files.js";
import { isDeclarationFile } from "../declarations/file-names.js";
import { attempt, stampOf } from "./disk.js";
import { ancestorsOf } from "./manifest.js";

const OPTIONS: OxcResolver.NapiResolveOptions = {
  conditionNames: ["types", "import", "require", "node", "default"],
  mainFields: ["types", "typings", "module", "main"],
  extensions: [".ts", ".tsx", ".js", ".jsx", ".d.ts", ".mts", ".mjs", ".cts", ".cjs"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs", ".d.mts"],
    ".cjs": [".cts", ".cjs", ".d.cts"],
  },
};
const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

const oxcResolver = once(() => attempt(() => load("oxc-resolver") as typeof OxcResolver));

/** Finds the files behind import specifiers. It remembers what it saw of the disk, so it is short-lived. */
export class SpecifierResolver {
  readonly #plain = once(() => {
    const library = oxcResolver();
    return library && new library.ResolverFactory(OPTIONS);
  });
  readonly #configured = new Map<string, OxcResolver.ResolverFactory | undefined>();

  /** The module, and the declaration file beside it if there is one. Empty if it cannot be found. */
  resolve(directory: string, specifier: string): string[] {
    if (isBuiltin(specifier)) return [];
    const find = (resolver: OxcResolver.ResolverFactory | undefined, request: string): string | undefined =>
      attempt(() => resolver?.sync(directory, request).path);

    const isRelative = specifier.startsWith(".");
    const file =
      (isRelative ? undefined : find(this.#withPaths(directory), specifier)) ??
      find(this.#plain(), specifier);
    if (file !== undefined && /\.[cm]?tsx?$/.test(file)) return [file];

    const sibling = file?.replace(/\.([cm]?)js$/, ".d.$1ts");
    const declarations = sibling !== file && sibling !== undefined && stampOf(sibling) ? sibling : undefined;
    // A package may itself be linted where it is installed, so a relative import is never a dependency.
    if (file !== undefined && (isRelative || !isDependency(file))) {
      return declarations === undefined ? [file] : [file, declarations];
    }

    // A dependency's JavaScript is often a bundle, whose members cannot be told from its text.
    const types = declarations ?? (isRelative ? undefined : find(this.#plain(), typesPackageOf(specifier)));
    return types !== undefined && isDeclarationFile(types) ? [types] : [];
  }

  #withPaths(directory: string): OxcResolver.ResolverFactory | undefined {
    const configFile = findConfig(directory);
    if (configFile === undefined) return undefined;
    if (!this.#configured.has(configFile)) {
      const options = { ...OPTIONS, tsconfig: { configFile, references: "auto" as const } };
      this.#configured.set(
        configFile,
        attempt(() => this.#plain()?.cloneWithOptions(options)),
      );
    }
    return this.#configured.get(configFile);
  }
}

export function isDependency(file: string): boolean {
  return file.includes(`${path.sep}node_modules${path.sep}`);
}

function findConfig(directory: string): string | undefined {
  return ancestorsOf(directory)
    .flatMap((ancestor) => CONFIG_NAMES.map((name) => path.join(ancestor, name)))
    .find((file) => stampOf(file));
}

function typesPackageOf(specifier: string): string {
  return `@types/${specifier.startsWith("@") ? specifier.slice(1).replace("/", "__") : specifier}`;
}
