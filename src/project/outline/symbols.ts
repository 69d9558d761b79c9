import {
  ASSIGNED_EXPORT,
  Declaration,
  ModuleSymbols,
  type Reference,
} from "../../declarations/declaration.js";
import { isDeclarationFile } from "../../declarations/file-names.js";
import type { Alias, Declared, Facts } from "./facts.js";

/**
 * Turns an outline into the `ModuleSymbols` that a parse gives too, so that one look-up serves both. An outline does
 * not see all members, so each declaration is open: a look-up can find a member here, but never prove it missing.
 */
export function symbolsOfOutline(file: string, facts: Facts): ModuleSymbols {
  const module = new ModuleSymbols(file);
  const { exports, scope } = module;
  module.isScript = facts.format === "script";
  // Only an ES module spells out all its exports.
  if (facts.format !== "module" || isDeclarationFile(file)) exports.leaveOpen();

  const referenceOf = ({ original, specifier, mode }: Alias): Reference | undefined =>
    specifier === undefined && !scope.lookUp(original ?? "")
      ? undefined
      : { scope, specifier, mode, path: original === undefined ? [] : [original] };
  for (const alias of facts.imports) {
    scope.add(new Declaration(alias.name ?? "", "alias")).addSource(referenceOf(alias));
  }

  const declarations = facts.declared.map((declared) => [declared, declarationOf(declared)] as const);
  for (const [{ isAtTop, exportedAs, kind, holds }, declaration] of declarations) {
    if (isAtTop) scope.add(declaration);
    if (exportedAs !== undefined) exports.addMember(declaration, exportedAs);
    declaration.isGlobal = isAtTop && module.isScript;
    // Of what `(function () { … })()` declares, docs may mean a class, but hardly a plain variable or function.
    if (isAtTop || holds || (kind !== "variable" && kind !== "function")) module.publish(declaration);
  }
  for (const [{ isAtTop, bases = [] }, declaration] of declarations) {
    for (const path of bases) {
      if (isAtTop && scope.lookUp(path[0] ?? "")) declaration.addSource({ scope, path });
    }
  }

  for (const alias of facts.exports) {
    const { name } = alias;
    if (name === "default" && exports.members?.has(name)) continue;
    const exported = name === undefined ? exports : exports.addMember(new Declaration(name, "alias"));
    exported.addSource(referenceOf(alias));
    if (name === ASSIGNED_EXPORT) {
      exports.addSource(exported);
      for (const key of facts.exportedKeys) {
        exported.ensureMember(key).addSource(referenceOf({ name: key, original: key }));
      }
      if (facts.format !== "module") {
        exports.addMember(new Declaration("default", "alias")).addSource(exports);
      }
    } else if (name !== undefined && name !== "default") module.publish(exported);
  }
  return module;
}

function declarationOf({
  name,
  kind,
  holds,
  typeParameters,
  members = [],
  statics = [],
}: Declared): Declaration {
  const declaration = new Declaration(name, kind);
  declaration.leaveOpen();
  declaration.holds = holds;
  declaration.typeParameters = typeParameters;
  for (const member of members) declaration.ensureMember(member).leaveOpen();
  for (const member of statics) declaration.ensureMember(member, true).leaveOpen();
  return declaration;
}
