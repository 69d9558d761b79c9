import path from "node:path";

import { cachedByStamp, realPathOf } from "../disk/files.js";
import { asObject, asString, type JsonObject, parseJson } from "../disk/json.js";
import { ancestorsOf, isInside } from "../disk/paths.js";
import { isDocumentationFolder } from "./folder-names.js";

/** What a `package.json` and a `deno.json` say of their folder. */
export interface Manifest {
  readonly directory: string;
  readonly name: string | undefined;
  /** In lower case, and `@types/a` as `a`. */
  readonly dependencies: ReadonlySet<string>;
  /** The `package.json` as it is written. If it has no name, `deno.json` lends it a name and `exports`. */
  readonly fields: JsonObject;
  readonly deno?: JsonObject | undefined;
}

/** A `package.json` with nothing but these only sets up a folder of a larger package. */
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

/** The nearest package. Without one, the working directory stands in, or else the folder itself. */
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
