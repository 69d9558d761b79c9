import type { TSESTree } from "@typescript-eslint/utils";

import {
  ASSIGNED_EXPORT,
  Declaration,
  type Mode,
  type ModuleSymbols,
  type Reference,
} from "./declaration.js";
import { baseNameOf, isDeclarationFile } from "./file-names.js";
import { resolutionModeOf } from "./node-shapes.js";
import { declare, publishImport, type Site } from "./site.js";
import { keyNameOf, pathOf, spanOf } from "./syntax.js";
import { describeValue } from "./values.js";

type Specifier = TSESTree.ExportSpecifier;

export function declareImport(
  site: Site,
  local: string,
  specifier: string,
  imported: string | undefined,
  mode: Mode | undefined,
): void {
  const source = { scope: site.scope, specifier, mode, path: imported === undefined ? [] : [imported] };
  const alias = declare({ ...site, container: undefined }, local, "alias");
  alias.addSource(source);
  publishImport(alias, source, site);
}

export function recordImports(node: TSESTree.ImportDeclaration, site: Site): void {
  const { specifiers, source } = node;
  for (const specifier of specifiers) {
    const imported = specifier.type === "ImportSpecifier" ? keyNameOf(specifier.imported, false) : "default";
    declareImport(
      site,
      specifier.local.name,
      source.value,
      specifier.type === "ImportNamespaceSpecifier" ? undefined : imported,
      resolutionModeOf(node),
    );
  }
}

export function recordImportEquals(node: TSESTree.TSImportEqualsDeclaration, site: Site): void {
  const { id, moduleReference } = node;
  const { scope } = site;
  // Babel marks `export import` on the node itself.
  const container = "isExport" in node && node.isExport ? exportsAt(site) : site.container;
  declare({ ...site, container }, id.name, "alias").addSource(
    moduleReference.type === "TSExternalModuleReference"
      ? { scope, specifier: moduleReference.expression.value, path: [], mode: "require" }
      : { scope, path: pathOf(moduleReference) ?? [] },
  );
}

export function recordExportList({ specifiers, source }: TSESTree.ExportNamedDeclaration, site: Site): void {
  // Babel has specifiers without a `local` for `export * as a from` and `export a from`.
  for (const { local, exported } of specifiers as (Pick<Specifier, "exported"> & Partial<Specifier>)[]) {
    const path = local ? [keyNameOf(local, false) ?? ""] : [];
    exportAlias(site, exported, { scope: site.scope, specifier: source?.value, path });
  }
}

export function recordExportAll({ exported, source }: TSESTree.ExportAllDeclaration, site: Site): void {
  const reference = { scope: site.scope, specifier: source.value, path: [] };
  if (exported) exportAlias(site, exported, reference);
  else exportsAt(site).addSource(reference);
}

/** Records `export default`. It must run before the walk enters the exported node. */
export function recordDefaultExport(node: TSESTree.ExportDefaultDeclaration, site: Site): void {
  const { module, owners, documented } = site.extraction;
  const value = node.declaration;
  const isDeclaration = value.type.endsWith("Declaration") || value.type === "TSDeclareFunction";
  const name = isDeclaration && "id" in value && value.id?.type === "Identifier" ? value.id.name : undefined;
  const isAlias = name !== undefined || value.type === "Identifier";
  // Without a name of its own it goes by that of its file.
  const exported = new Declaration(
    isAlias ? "default" : baseNameOf(module.file),
    isAlias ? "alias" : "variable",
  );
  exportsAt(site).addMember(exported, "default");
  if (!isAlias) module.publish(exported);
  exported.isAlsoType = value.type === "ClassDeclaration" && !isAlias;
  documented.set(spanOf(node).start, exported);

  if (name !== undefined) exported.addSource({ scope: site.scope, path: [name] });
  else if (isDeclaration) owners.set(value, exported);
  else describeValue(exported, value, site);
}

/** `export as namespace A` makes a module's exports a global. */
export function recordGlobalNamespace(
  { id }: TSESTree.TSNamespaceExportDeclaration,
  { extraction }: Site,
): void {
  const namespace = new Declaration(id.name, "namespace");
  namespace.isGlobal = true;
  namespace.addSource(extraction.module.exports);
  extraction.module.publish(namespace);
}

export function exportsAt({ container, extraction }: Site): Declaration {
  return container ?? extraction.module.exports;
}

/** Decides, once the whole file is walked, whether it is an ES module, CommonJS or a script. */
export function finishModule(module: ModuleSymbols, hasModuleSyntax: boolean): void {
  const { exports, scope } = module;

  if (hasModuleSyntax) return;
  if (isDeclarationFile(module.file) ? exports.members?.has(ASSIGNED_EXPORT) : exports.members) {
    for (const member of [...(exports.members?.values() ?? [])].flat()) {
      if (!exports.members?.has(ASSIGNED_EXPORT)) member.provenance = "commonJs";
    }
    if (!exports.members?.has("default")) {
      exports.addMember(new Declaration("default", "alias")).addSource(exports);
    }
  } else {
    // A script may export in ways that cannot be followed, unless it spells them out in a `declare module`.
    // Its types merge with those of other scripts.
    module.isScript = true;
    if (!(isDeclarationFile(module.file) && exports.sources)) exports.leaveOpen();
    for (const declarations of scope.names?.values() ?? []) {
      for (const declaration of declarations) {
        declaration.isGlobal ||= declaration.kind !== "alias";
        declaration.isExtension ||= declaration.isTypeOnly || declaration.kind === "namespace";
      }
    }
  }
}

function exportAlias(site: Site, name: TSESTree.Node, source: Reference): void {
  const alias = exportsAt(site).addMember(new Declaration(keyNameOf(name, false) ?? "", "alias"));
  alias.addSource(source);
  site.extraction.module.publish(alias);
}
