import path from "node:path";

import { attempt, isSameStamp, readText, realPathOf, stampOf, type FileStamp } from "./disk.js";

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

function isInside(directory: string, file: string): boolean {
  return (
    file === directory || file.startsWith(directory.endsWith(path.sep) ? directory : directory + path.sep)
  );
}

/** The nearest package. Without one, the working directory stands in, or else the folder itself. */
export function findManifest(directory: string, cwd: string): Manifest {
  let marker: string | undefined;
  for (const ancestor of ancestorsOf(directory)) {
    const manifest = readManifest(ancestor);
    if (manifest === "marker") marker = ancestor;
    else if (manifest) return manifest;
  }
  const realCwd = realPathOf(cwd) ?? cwd;
  return {
    directory: marker ?? (isInside(realCwd, directory) ? realCwd : directory),
    name: undefined,
    dependencies: new Set(),
  };
}

/** One file after another asks for the same one. */
let lastRead: { readonly stamp: FileStamp; readonly manifest: Manifest } | undefined;

function readManifest(directory: string): Manifest | "marker" | undefined {
  const file = path.join(directory, "package.json");
  const stamp = stampOf(file);
  if (!stamp) return undefined;
  if (lastRead?.manifest.directory === directory && isSameStamp(stamp, lastRead.stamp)) {
    return lastRead.manifest;
  }

  const fields = { ...attempt(() => JSON.parse(readText(file) ?? "") as Record<string, unknown>) };
  if (Object.keys(fields).every((key) => MARKER_KEYS.has(key))) return "marker";
  const dependencies = DEPENDENCY_KEYS.flatMap((key) => Object.keys(fields[key] ?? {}));
  const manifest = {
    directory,
    name: typeof fields.name === "string" ? fields.name : undefined,
    dependencies: new Set(dependencies.map((name) => name.replace(/^@types\//, "").toLowerCase())),
  };
  lastRead = { stamp, manifest };
  return manifest;
}
