import path from "node:path";

import { asObject, asString } from "../disk/json.js";
import { type Manifest, readJson } from "../packages/manifest.js";
import { isRelative } from "./module-search.js";

const REGISTRY_PREFIX = /^(?:jsr|npm):\/?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?/;

/** What the nearest of Deno's import maps makes of a specifier: another one, or an absolute path. */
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
    return isRelative(mapped) ? path.resolve(path.dirname(file), mapped) : withoutRegistry(mapped);
  }
  return withoutRegistry(specifier);
}

/** `@acme/net/pool` for `jsr:@acme/net@1/pool`. */
export function withoutRegistry(specifier: string): string {
  return specifier.replace(REGISTRY_PREFIX, "$1");
}
