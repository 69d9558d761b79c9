import path from "node:path";

import { memoize } from "../../memoize.js";
import { once } from "../../once.js";
import { attempt, entriesOf, isDirectory, stampOf } from "../disk/files.js";
import { glob } from "../disk/globs.js";
import { asObject, type JsonObject, stringsIn } from "../disk/json.js";
import { ancestorsOf } from "../disk/paths.js";
import { getTsconfig } from "../libraries.js";
import { type ConfigText, readConfig } from "./tsconfig-file.js";

export interface Tsconfig extends ConfigText {
  readonly file: string;
  readonly options: JsonObject;
  readonly includes: (file: string) => boolean;
}

const MAIN_NAMES = ["tsconfig.json", "jsconfig.json"];
const ANY_NAME = /^[tj]sconfig(?:[.-].*)?\.json$/;

/** Finds and reads `tsconfig.json` and `jsconfig.json` files. */
export class Tsconfigs {
  readonly read = memoize(readTsconfig);

  /** Every config in a folder, those for one build such as `tsconfig.types.json` included. */
  readonly inFolder = memoize((directory: string) =>
    entriesOf(directory).flatMap(({ name }) =>
      ANY_NAME.test(name) ? (this.read(path.join(directory, name)) ?? []) : [],
    ),
  );

  /** The config that an editor uses for a file: the nearest that includes it, or else just the nearest. */
  readonly of = memoize((file: string): Tsconfig | undefined => {
    const candidates = this.#above(path.dirname(file));
    return candidates.find((config) => !config.isReadable || config.includes(file)) ?? candidates[0];
  });

  /** The configs above a folder, each followed by those that it refers to. */
  readonly #above = memoize((directory: string): Tsconfig[] => {
    const configs = new Set<Tsconfig>();
    const add = (config: Tsconfig | undefined): void => {
      if (!config || configs.has(config)) return;
      configs.add(config);
      for (const reference of pathsOf(config, config.json.references)) {
        add(this.read(reference) ?? this.read(path.join(reference, "tsconfig.json")));
      }
    };
    for (const ancestor of ancestorsOf(directory)) {
      if (path.basename(ancestor) === "node_modules") break;
      for (const name of MAIN_NAMES) add(this.read(path.join(ancestor, name)));
    }
    return [...configs];
  });
}

/** The paths in one value of a config, made absolute. */
export function pathsOf({ file }: Tsconfig, value: unknown): string[] {
  return stringsIn(value).map((relative) => path.resolve(path.dirname(file), relative));
}

/** The files that a config's `files` and `include` bring in. */
export function listIncludedFiles(config: Tsconfig): string[] {
  const { file, json, includes } = config;
  const directory = path.dirname(file);
  // A pattern whose last name has no dot or wildcard is a folder.
  const patterns = pathsOf(config, json.include ?? (json.files ? [] : ".")).map((pattern) =>
    /[.*?]/.test(path.basename(pattern)) && !isDirectory(pattern) ? pattern : path.join(pattern, "**", "*"),
  );
  return [...pathsOf(config, json.files), ...glob(directory, patterns).filter(includes)];
}

function readTsconfig(file: string): Tsconfig | undefined {
  if (!stampOf(file)) return undefined;
  const { json, isReadable } = readConfig(file);
  const options = { ...asObject(json.compilerOptions) };
  if (path.basename(file).startsWith("jsconfig") || options.checkJs) options.allowJs ??= true;
  const config = { ...json, compilerOptions: options };
  // Unless it is told whether paths are case-sensitive, `get-tsconfig` writes a file to find out.
  const matcher = once(() =>
    attempt(() => getTsconfig()?.createFilesMatcher({ path: file, config }, process.platform === "linux")),
  );
  return { file, isReadable, json, options, includes: (source) => matcher()?.(source) !== undefined };
}
