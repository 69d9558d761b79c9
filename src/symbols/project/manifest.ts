import path from "node:path";

import { attempt, readOptional } from "./disk.js";

export interface Manifest {
  readonly directory: string;
  readonly name: string | undefined;
  /** In lower case, and `@types/a` as `a`. */
  readonly dependencies: ReadonlySet<string>;
}

/** A `package.json` with nothing but these only sets up a folder of a larger package. */
const MARKER_KEYS = new Set(["type", "main", "module", "types", "typings", "browser", "sideEffects"]);
const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** `directory` and every folder above it, nearest first. */
export function ancestorsOf(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

export function isInside(directory: string, file: string): boolean {
  return (
    file === directory || file.startsWith(directory.endsWith(path.sep) ? directory : directory + path.sep)
  );
}

/** The nearest package. Without one, the working directory stands in, or else the folder itself. */
export function findManifest(directory: string, cwd: string): Manifest {
  let marker: string | undefined;
  for (const ancestor of ancestorsOf(directory)) {
    const text = readOptional(path.join(ancestor, "package.json"));
    if (text === undefined) continue;
    const fields = { ...attempt(() => JSON.parse(text) as Record<string, unknown>) };
    if (Object.keys(fields).every((key) => MARKER_KEYS.has(key))) {
      marker = ancestor;
      continue;
    }
    const dependencies = DEPENDENCY_KEYS.flatMap((key) => Object.keys(fields[key] ?? {}));
    return {
      directory: ancestor,
      name: typeof fields.name === "string" ? fields.name : undefined,
      dependencies: new Set(dependencies.map((name) => name.replace(/^@types\//, "").toLowerCase())),
    };
  }
  return {
    directory: marker ?? (isInside(cwd, directory) ? cwd : directory),
    name: undefined,
    dependencies: new Set(),
  };
}
