import path from "node:path";

import { hasTypeScriptExtension, isDeclarationFile } from "../../declarations/file-names.js";
import { entriesOf, stampOf } from "../disk/files.js";
import { isIgnored } from "../disk/ignore-files.js";
import { ancestorsOf, isInside, pathBelow } from "../disk/paths.js";
import { isTracked, repositoryAround } from "../disk/repository.js";
import { BUILD_FOLDERS } from "./folder-names.js";
import { pathsOf, type Tsconfig, type Tsconfigs } from "./tsconfig.js";

const BUILT_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;
const SOURCE_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** The folders that a package or its tsconfig files build into, unless they hold sources too. */
export function outputFoldersOf(
  directory: string,
  has: (name: string) => boolean,
  configs: readonly Tsconfig[],
): string[] {
  const usual = has("package.json")
    ? BUILD_FOLDERS.filter(has).map((name) => path.join(directory, name))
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

/** Whether a file lies in a folder that its package builds into. */
export function isInOutputFolder(directory: string, file: string, tsconfigs: Tsconfigs): boolean {
  return outputFoldersOf(directory, () => true, tsconfigs.inFolder(directory)).some((folder) =>
    isInside(folder, file),
  );
}

/** Whether some tool wrote a file of a package, so that it may be older than the sources. `undefined` means maybe. */
export function isBuilt(directory: string, file: string, tsconfigs: Tsconfigs): boolean | undefined {
  if (isInOutputFolder(directory, file, tsconfigs)) return true;
  // People sometimes commit a file that a pattern ignores.
  const isCommitted = !isIgnored(directory, file) || isTracked(repositoryAround(path.dirname(file)), file);
  return isCommitted === undefined ? undefined : !isCommitted;
}

function holdsTypeScript(folder: string): boolean {
  return entriesOf(folder).some(({ name }) => hasTypeScriptExtension(name) && !isDeclarationFile(name));
}

/**
 * The source that compiles to `built` under some tsconfig above it, such as `src/a.ts` for `dist/a.js`. `built` need
 * not exist.
 */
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

/** The TypeScript or JavaScript source with the stem of a file, or in the folder of that name. */
export function sourceAt(file: string, accepts?: (source: string) => boolean): string | undefined {
  const stem = file.replace(BUILT_EXTENSION, "").replace(/\.[cm]?tsx?$/, "");
  return [stem, path.join(stem, "index")]
    .flatMap((base) => SOURCE_EXTENSIONS.map((extension) => base + extension))
    .find((candidate) => stampOf(candidate) && (accepts?.(candidate) ?? true));
}
