import path from "node:path";

import { hasTypeScriptExtension, isDeclarationFile } from "../declarations/file-names.js";
import { entriesOf, stampOf } from "./disk.js";
import { stringsIn, type Manifest } from "./manifest.js";
import { ancestorsOf, isInside, pathBelow } from "./paths.js";
import { pathsOf, type Tsconfig, type Tsconfigs } from "./tsconfig.js";

/** Built only when they sit beside a `package.json`: `src/build/` is source. */
const USUAL_OUTPUTS = ["dist", "build", "out", "coverage"];
const USUAL_OUTPUT_PREFIX = /^(?:(?:dist|build|out|lib|types|dts|esm?|[cm]js)(?:[-.]\w+)?\/)+/;
const USUAL_CONDITIONS = new Set(["types", "import", "require", "node", "default"]);
const BUILT_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;
const SOURCE_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** The folders that a package or its tsconfig files build into, unless they hold sources too. */
export function outputFoldersOf(
  directory: string,
  has: (name: string) => boolean,
  configs: readonly Tsconfig[],
): string[] {
  const usual = has("package.json")
    ? USUAL_OUTPUTS.filter(has).map((name) => path.join(directory, name))
    : [];
  const configured = configs.flatMap((config) =>
    config.options.emitDeclarationOnly ? [] : pathsOf(config, config.options.outDir),
  );
  const inputs = configs.flatMap((config) => [
    config.file,
    ...pathsOf(config, [config.options.rootDir, config.json.include]),
  ]);
  return [...usual, ...configured].filter(
    (folder) => !inputs.some((input) => isInside(folder, input)) && !holdsTypeScript(folder),
  );
}

function holdsTypeScript(folder: string): boolean {
  return entriesOf(folder).some(({ name }) => hasTypeScriptExtension(name) && !isDeclarationFile(name));
}

/** The file that a tsconfig above `built` compiles to it. `built` need not exist. */
export function configuredSourceOf(built: string, tsconfigs: Tsconfigs): string | undefined {
  for (const config of ancestorsOf(path.dirname(built)).flatMap(tsconfigs.inFolder)) {
    const { outDir, declarationDir, rootDir } = config.options;
    const output = pathsOf(config, [declarationDir, outDir]).find((folder) => isInside(folder, built));
    if (output === undefined) continue;
    for (const root of pathsOf(config, rootDir ?? ["src", ".", "lib"])) {
      const source = sourceAt(path.join(root, pathBelow(output, built)));
      if (source !== undefined && source !== built) return source;
    }
  }
  return undefined;
}

/** The source behind an entry point of a package, whether or not the package has been built. */
export function entrySourceOf(manifest: Manifest, subpath: string, tsconfigs: Tsconfigs): string | undefined {
  const { directory } = manifest;
  for (const target of targetsOf(manifest, subpath)) {
    const file = path.join(directory, target);
    const usual = path.join(directory, "src", pathBelow(directory, file).replace(USUAL_OUTPUT_PREFIX, ""));
    // A declaration file that is there, outside any folder of output, is written by hand.
    const isWritten =
      isDeclarationFile(file) && !USUAL_OUTPUT_PREFIX.test(pathBelow(directory, file)) && stampOf(file);
    const source =
      configuredSourceOf(file, tsconfigs) ?? (isWritten ? file : sourceAt(file)) ?? sourceAt(usual);
    if (source !== undefined) return source;
    if (isDeclarationFile(file) && stampOf(file)) return file;
  }
  return undefined;
}

/** Where a manifest sends `.`, `./sub` or `#name`, under any condition. */
function targetsOf({ fields }: Manifest, subpath: string): string[] {
  const map = subpath.startsWith("#") ? fields.imports : fields.exports;
  if (map === undefined) {
    return subpath === "."
      ? stringsIn([fields.source, fields.types, fields.typings, fields.main, "index"])
      : [subpath];
  }
  const entries = Object.entries(map ?? {}).filter(([key]) => /^[.#]/.test(key));
  if (entries.length === 0) return subpath === "." ? likeliestFirst(map) : [];
  // The most specific key wins, and a key without a star is the most specific.
  const specificity = (key: string): number => `${key}*`.indexOf("*");
  for (const [key, value] of entries.sort(([a], [b]) => specificity(b) - specificity(a))) {
    const [before = "", after] = key.split("*");
    if (after === undefined ? key !== subpath : !subpath.startsWith(before) || !subpath.endsWith(after)) {
      continue;
    }
    const star = subpath.slice(before.length, subpath.length - (after?.length ?? 0));
    return likeliestFirst(value).map((target) => target.replaceAll("*", star));
  }
  return [];
}

/**
 * A condition such as `browser` or `react-native` may lead to a smaller entry point, unless it leads to
 * sources.
 */
function likeliestFirst(targets: unknown): string[] {
  if (typeof targets !== "object" || targets === null || Array.isArray(targets)) return stringsIn(targets);
  const [usual, others]: [string[], string[]] = [[], []];
  for (const [condition, value] of Object.entries(targets)) {
    const isUsual =
      USUAL_CONDITIONS.has(condition) || (typeof value === "string" && hasTypeScriptExtension(value));
    (isUsual ? usual : others).push(...likeliestFirst(value));
  }
  return [...usual, ...others];
}

function sourceAt(file: string): string | undefined {
  const stem = file.replace(BUILT_EXTENSION, "").replace(/\.[cm]?tsx?$/, "");
  return [stem, path.join(stem, "index")]
    .flatMap((base) => SOURCE_EXTENSIONS.map((extension) => base + extension))
    .find((candidate) => stampOf(candidate));
}
