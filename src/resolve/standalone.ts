import { ModuleSymbols } from "../declarations/declaration.js";
import { readOptional } from "../project/disk/files.js";
import { parsedSymbolsOf } from "../project/parsing/parsed-symbols.js";
import type { Projects } from "../project/projects.js";
import { Budget } from "./budget.js";
import { Modules } from "./modules.js";
import { Resolver } from "./resolver.js";

/** The look-up from a page or a source that ESLint has not handed over. */
export function resolverAt(
  projects: Projects,
  file: string,
  roots: readonly string[],
  isExternal: (name: string) => boolean = () => false,
): Resolver {
  const own = parsedSymbolsOf(file);
  const text = own && readOptional(file);
  return new Resolver({
    modules: new Modules(own ?? new ModuleSymbols(file), text ?? "", () => projects.of(file), roots),
    budget: new Budget(),
    isExternal,
    isConfiguredGlobal: () => false,
  });
}
