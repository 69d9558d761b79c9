import path from "node:path";

import { asObject, asString } from "../json.js";
import { readJson, type Manifest } from "../manifest.js";
import { isRelative } from "./module-search.js";

const REGISTRY_PREFIX = /^(?:jsr|npm):\/?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?/;

/**
 * What Deno makes of a specifier: the nearest import map that has it gives a path or another specifier, and
 * `jsr:@acme/net@1/pool` is `@acme/net/pool`. A path comes back absolute.
 */
export function throughImportMaps(specifier: string, manifests: readonly Manifest[]): string {
  for (const { directory, deno } of manifests) {
    const named = asString(deno?.importMap);
    const file = path.resolve(directory, named ?? "deno.json");
    const imports = asObject((named === undefined ? deno : readJson(file))?.imports) ?? {};
    const [key] = Object.keys(imports)
      .filter((one) => one === specifier || specifier.startsWith(one.replace(/\/?$/, "/")))
      .sort((a, b) => b.length - a.length);
    const target = asString(imports[key ?? ""]);
    if (key === undefined || target === undefined) continue;
    const mapped = target + specifier.slice(key.length);
    return isRelative(mapped)
      ? path.resolve(path.dirname(file), mapped)
      : mapped.replace(REGISTRY_PREFIX, "$1");
  }
  return specifier.replace(REGISTRY_PREFIX, "$1");
}
