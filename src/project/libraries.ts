import type * as Babel from "@babel/parser";
import type * as GetTsconfig from "get-tsconfig";
import type ignore from "ignore";
import type * as OxcResolver from "oxc-resolver";
import type * as Tinyglobby from "tinyglobby";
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
export const oxcResolver = library<typeof OxcResolver>("oxc-resolver", "imports are not followed");
export const getTsconfig = library<typeof GetTsconfig>("get-tsconfig", "tsconfig files are not read");
export const tinyglobby = library<typeof Tinyglobby>("tinyglobby", "workspaces are not searched");
export const yaml = library<typeof Yaml>("yaml", "pnpm workspaces are not searched");
export const gitignore = library<typeof ignore>("ignore", "files that git ignores are searched too");
