import path from "node:path";

import { LIMITS } from "../../limits.js";
import { readOptional, realPathOf, stampOf } from "../disk/files.js";
import { asObject, asString, type JsonObject, parseJson, stringsIn } from "../disk/json.js";
import { splitSpecifier } from "../disk/paths.js";
import { installedFoldersOf } from "./installed.js";
import { manifestIn } from "./manifest.js";
import { targetsIn } from "./package-maps.js";

export interface ConfigText {
  /** The config, merged with those that it extends. Its paths are absolute, and `pathsBase` is where `paths` start. */
  readonly json: JsonObject;
  /** It is false if the config is broken, or extends a file that is not there. Its options are then unknown. */
  readonly isReadable: boolean;
}

const PATH_OPTIONS = ["baseUrl", "rootDir", "rootDirs", "outDir", "declarationDir", "typeRoots"];
const FILE_LISTS = ["files", "include", "exclude"];
const CONFIG_DIR = "${configDir}";

/** Reads a `tsconfig.json`, or a config that is written like one. */
export function readConfig(file: string): ConfigText {
  const top = path.dirname(file);
  let isReadable = true;
  let count = 0;

  function read(current: string | undefined, heirs: readonly string[]): JsonObject {
    const isUsable = current !== undefined && !heirs.includes(current) && ++count <= LIMITS.referenceDepth;
    const own = isUsable ? parseJson(readOptional(current) ?? "?") : undefined;
    if (!isUsable || !own) {
      isReadable = false;
      return {};
    }
    const directory = path.dirname(current);
    const bases = stringsIn(own.extends).map((base) => read(findBase(base, directory), [...heirs, current]));
    const layers = [...bases, withAbsolutePaths(own, directory, top)];
    return {
      ...merged(layers),
      references: own.references,
      compilerOptions: merged(layers.map(({ compilerOptions }) => asObject(compilerOptions) ?? {})),
    };
  }

  const json = read(file, []);
  return { json, isReadable };
}

/** Later layers win, and `null` resets an option. */
function merged(layers: readonly JsonObject[]): JsonObject {
  const entries = layers.flatMap((layer) => Object.entries(layer));
  return Object.fromEntries(entries.map(([key, value]) => [key, value ?? undefined]));
}

/** A path is relative to the config that has it. One that starts with `${configDir}` is relative to the last heir. */
function withAbsolutePaths(json: JsonObject, directory: string, top: string): JsonObject {
  const inTop = (text: string): string | undefined =>
    text.startsWith(CONFIG_DIR) ? path.join(top, text.slice(CONFIG_DIR.length)) : undefined;
  const absolute = (text: string): string => inTop(text) ?? path.resolve(directory, text);
  const rebased = (object: JsonObject, keys: readonly string[]): Record<string, unknown> => {
    const result = { ...object };
    for (const key of keys.filter((one) => object[one])) {
      const paths = stringsIn(object[key]).map(absolute);
      result[key] = Array.isArray(object[key]) ? paths : paths[0];
    }
    return result;
  };
  const rest = Object.fromEntries(Object.entries(json).filter(([key]) => key !== "extends"));
  const options = rebased(asObject(json.compilerOptions) ?? {}, PATH_OPTIONS);
  const patterns = Object.entries(asObject(options.paths) ?? {});
  if (patterns.length > 0) {
    options.pathsBase = directory;
    options.paths = Object.fromEntries(
      patterns.map(([key, targets]) => [key, stringsIn(targets).map((target) => inTop(target) ?? target)]),
    );
  }
  return { ...rebased(rest, FILE_LISTS), compilerOptions: options };
}

function findBase(specifier: string, directory: string): string | undefined {
  const found = basesFor(specifier, directory)
    .flatMap((place) => [place, `${place}.json`])
    .find((candidate) => stampOf(candidate));
  return found && realPathOf(found);
}

function basesFor(specifier: string, directory: string): string[] {
  if (specifier.startsWith(".") || path.isAbsolute(specifier)) return [path.resolve(directory, specifier)];
  const [name, subpath] = splitSpecifier(specifier);
  return [...installedFoldersOf(name, directory)].flatMap((folder) => {
    const { exports, tsconfig } = manifestIn(folder)?.fields ?? {};
    const targets = exports
      ? [...targetsIn(exports, subpath, (condition) => ["require", "types", "node"].includes(condition))]
      : [subpath, (subpath === "." ? asString(tsconfig) : undefined) ?? `${subpath}/tsconfig.json`];
    return targets.map((target) => path.join(folder, target));
  });
}
