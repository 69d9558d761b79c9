import { ASSIGNED_EXPORT, Declaration, type ModuleSymbols } from "./declaration.js";

/**
 * The name under which a module exports one of its top-level names: mostly that very name, but
 * `default` or `export=` if it is the module's main value.
 */
export function exportNameOf(module: ModuleSymbols, name: string): string | undefined {
  const holders = [module.exports, ...(module.exports.members?.get(ASSIGNED_EXPORT) ?? [])];
  return holders.some(({ members }) => members?.has(name)) ? name : mainExportNameOf(module, name);
}

/** `default` or `export=`, if the name is that of the module's main value. */
export function mainExportNameOf({ exports, scope }: ModuleSymbols, name: string): string | undefined {
  const locals = scope.names?.get(name) ?? [];
  const standsForIt = (declaration: Declaration): boolean =>
    declaration.name === name ||
    locals.some(({ sources }) => sources?.includes(declaration)) ||
    declaration.sources?.some(
      (source) => !(source instanceof Declaration) && !source.specifier && source.path.join(".") === name,
    ) === true;
  return ["default", ASSIGNED_EXPORT].find((main) => exports.members?.get(main)?.some(standsForIt));
}

/** A variable or function that its module keeps to itself. Documentation hardly ever means one. */
export function isPrivate(declaration: Declaration, module: ModuleSymbols): boolean {
  const { kind, name, isGlobal, holds } = declaration;
  const isValue = kind === "variable" || kind === "function" || kind === "alias";
  const isClass = holds === "class" || holds === "constructorFunction";
  return isValue && !isClass && !isGlobal && exportNameOf(module, name) === undefined;
}
