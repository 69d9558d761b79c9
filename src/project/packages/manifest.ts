import path from "node:path";

import { cachedByStamp, realPathOf } from "../disk/files.js";
import { asObject, asString, type JsonObject, parseJson } from "../disk/json.js";
import { ancestorsOf, isInside } from "../disk/paths.js";
import { isDocumentationFolder } from "./folder-names.js";

/** What a `package.json` and a `deno.json` say of their folder. */
export interface Manifest {
  readonly directory: string;
  readonly name: string | undefined;
  /** The names of all its dependencies, in lower case. `@types/a` is listed as `a`. */
  readonly dependencies: ReadonlySet<string>;
  /** The content of `package.json`. If that has no name, the name and `exports` of `deno.json` are added. */
  readonly fields: JsonObject;
  readonly deno?: JsonObject | undefined;
}

/** A `package.json` with only these keys, such as `{ "type": "module" }`, configures a folder and is no package. */
const MARKER_KEYS = new Set(["type", "main", "module", "types", "typings", "browser", "sideEffects"]);
const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

export const readJson = cachedByStamp((text) => parseJson(text) ?? {});

export function manifestIn(directory: string): Manifest | undefined {
  const read = (name: string): JsonObject | undefined => readJson(path.join(directory, name));
  const own = read("package.json");
  const deno = directory.includes("node_modules") ? undefined : (read("deno.json") ?? read("deno.jsonc"));
  if (!own && !deno) return undefined;
  const fields = deno && !own?.name ? { ...own, name: deno.name, exports: deno.exports } : (own ?? {});
  const dependencies = [...DEPENDENCY_KEYS.map((key) => fields[key]), deno?.imports].flatMap((list) =>
    Object.keys(asObject(list) ?? {}),
  );
  return {
    directory,
    name: asString(fields.name),
    dependencies: new Set(dependencies.map((name) => name.replace(/^@types\//, "").toLowerCase())),
    fields,
    deno,
  };
}

/** The nearest package around a folder. If there is none, the working directory counts as one, or else the folder. */
export function findManifest(directory: string, cwd: string): Manifest {
  let marker: Manifest | undefined;
  for (const ancestor of ancestorsOf(directory)) {
    const manifest = manifestIn(ancestor);
    if (manifest && Object.keys(manifest.fields).some((key) => !MARKER_KEYS.has(key))) return manifest;
    marker = manifest ?? marker;
  }
  const realCwd = realPathOf(cwd) ?? cwd;
  const standIn = isInside(realCwd, directory) ? realCwd : directory;
  return marker ?? { directory: standIn, name: undefined, dependencies: new Set(), fields: {} };
}

/** Whether a manifest only sets up the tools of a documentation site, which is about the package around it. */
export function isDocumentationSite({ directory, fields }: Manifest): boolean {
  return fields.private === true && isDocumentationFolder(path.basename(directory));
}

/** The `@types` packages that the manifest of a folder asks for. */
export function typePackagesIn(directory: string): string[] {
  const { dependencies, devDependencies } = manifestIn(directory)?.fields ?? {};
  return Object.keys({ ...asObject(dependencies), ...asObject(devDependencies) }).filter((name) =>
    name.startsWith("@types/"),
  );
}
