import path from "node:path";

import { attempt, cachedByStamp } from "../disk/files.js";
import { glob } from "../disk/globs.js";
import { stringsIn } from "../disk/json.js";
import { yaml } from "../libraries.js";
import { manifestIn } from "./manifest.js";
import type { Tsconfigs } from "./tsconfig.js";

const CONFIG_NAMES = ["typedoc.json", "typedoc.jsonc", "tsconfig.json"];
const FRONT_MATTER = /^---\r?\n([^]*?)\r?\n---/;

interface TypedocOptions {
  readonly projectDocuments?: unknown;
  readonly typedocOptions?: TypedocOptions;
}

/** The Markdown files that TypeDoc's `projectDocuments` option lists for a folder. */
export function listProjectDocuments(directory: string, tsconfigs: Tsconfigs): string[] {
  // TypeDoc's own config is read like a tsconfig: it has comments and `extends`.
  const configs = CONFIG_NAMES.map((name) => tsconfigs.read(path.join(directory, name))?.json);
  const globs = ([...configs, manifestIn(directory)?.fields] as (TypedocOptions | undefined)[]).flatMap(
    (config) => stringsIn((config?.typedocOptions ?? config)?.projectDocuments),
  );
  return glob(directory, globs);
}

const readTitles = cachedByStamp((text) => {
  const matter = FRONT_MATTER.exec(text)?.[1];
  if (matter === undefined) return [];
  return stringsIn(
    attempt(() => (yaml()?.parse(matter, { logLevel: "silent" }) as { title?: unknown }).title),
  );
});

/** TypeDoc names a document after the title in its front matter, or else after its file. */
export function namesOfDocument(file: string): string[] {
  return [path.parse(file).name, ...(readTitles(file) ?? [])];
}
