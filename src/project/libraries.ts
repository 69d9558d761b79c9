import type * as Babel from "@babel/parser";
import type * as GetTsconfig from "get-tsconfig";
import type ignore from "ignore";
import type * as Jsonc from "jsonc-parser";
import type picomatch from "picomatch";
import type satisfies from "semver/functions/satisfies.js";
import type * as Yaml from "yaml";

import { once } from "../once.js";
import { load } from "../package-files.js";

/** Loads a library at its first use. If that fails, the user hears once what goes unchecked. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- `require` has no types, so the caller names them.
export function library<Library>(name: string, loss: string): () => Library | undefined {
  return once(() => {
    try {
      return load(name) as Library;
    } catch (error) {
      const reason = error instanceof Error ? error.message.split("\n", 1)[0] : undefined;
      process.emitWarning(`eslint-plugin-jsdoc-integrity cannot load ${name}, so ${loss}.`, {
        detail: reason,
      });
      return undefined;
    }
  });
}

export const babel = library<typeof Babel>("@babel/parser", "other files and examples are not checked");
export const getTsconfig = library<typeof GetTsconfig>("get-tsconfig", "no tsconfig includes any file");
export const jsonc = library<typeof Jsonc>("jsonc-parser", "configs with comments are not read");
export const globMatcher = library<typeof picomatch>("picomatch", "workspaces are not searched");
export const semver = library<typeof satisfies>(
  "semver/functions/satisfies",
  "`typesVersions` is passed over",
);
export const yaml = library<typeof Yaml>("yaml", "pnpm workspaces are not searched");
export const gitignore = library<typeof ignore>("ignore", "files that git ignores are searched too");
