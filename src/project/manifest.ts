import path from "node:path";

import { attempt, cachedByStamp, realPathOf } from "./disk.js";
import { ancestorsOf, isInside } from "./paths.js";

export interface Manifest {
  readonly directory: string;
  readonly name: string | undefined;
  /** In lower case, and `@types/a` as `a`. */
  readonly dependencies: ReadonlySet<string>;
  /** The `package.json` as it is written. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** A `package.json` with nothing but these only sets up a folder of a larger package. */
const MARKER_KEYS = new Set(["type", "main", "module", "types", "typings", "browser", "sideEffects"]);
const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

const readManifest = cachedByStamp((text, file): Manifest => {
  const fields = { ...attempt(() => JSON.parse(text) as Record<string, unknown>) };
  const dependencies = DEPENDENCY_KEYS.flatMap((key) => Object.keys(fields[key] ?? {}));
  return {
    directory: path.dirname(file),
    name: typeof fields.name === "string" ? fields.name : undefined,
    dependencies: new Set(dependencies.map((name) => name.replace(/^@types\//, "").toLowerCase())),
    fields,
  };
});

export function manifestIn(directory: string): Manifest | undefined {
  return readManifest(path.join(directory, "package.json"));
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

/** Whether Node takes the `.js` files of a folder for ES modules. */
export function isModuleFolder(directory: string): boolean {
  for (const ancestor of ancestorsOf(directory)) {
    const manifest = manifestIn(ancestor);
    if (manifest) return manifest.fields.type === "module";
  }
  return false;
}

/** Every string in a piece of JSON, however deep. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
