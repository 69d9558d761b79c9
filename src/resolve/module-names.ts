import path from "node:path";

import { Declaration, type ModuleSymbols } from "../declarations/declaration.js";
import { baseNameOf } from "../declarations/file-names.js";
import { HAS_DOCUMENTS } from "../project/outline/facts.js";
import { namesOfDocument } from "../project/packages/documents.js";
import { type Modules, SOURCES, UNKNOWN } from "./modules.js";

// Documentation generators give names to modules and to Markdown documents. TypeScript knows neither.

/**
 * What JSDoc's `module:name` stands for: a file with that `@module`, code with that `@alias`, or a file at
 * that path.
 */
export function documentedModules(name: string, modules: Modules): Declaration[] {
  const tagged = taggedModules(name, modules);
  const stem = name.replace(/\.[cm]?[jt]sx?$/, "");
  const atPath = (): Declaration[] =>
    filesAt(stem, modules)
      .map(modules.at)
      // A bare name is more likely a dependency, unless the file says that it is a module.
      .filter((module) => name.includes("/") || module?.documentedName !== undefined)
      .map((module) => (module ? asNamepathRoot(name, module) : UNKNOWN));
  return tagged.some(({ kind }) => kind !== "undeclared") ? tagged : [...tagged, ...atPath()];
}

/** The modules that TypeDoc calls `name`: by their `@module` tag, their package, their folder or their file. */
export function* modulesNamed(name: string, hasMember: boolean, modules: Modules): Generator<Declaration> {
  yield* taggedModules(name, modules);
  for (const { name: specifier } of hasMember ? [modules.manifest, ...modules.project.packages] : []) {
    if (specifier?.split("/").at(-1) !== name) continue;
    yield* modules.exportsOf({ importer: modules.own.file, specifier });
  }
  for (const file of filesAt(name, modules)) {
    // Most files are named after what they declare, so a lone name is a module's only if the file says so.
    const isModule = hasMember || baseNameOf(file) !== name || modules.at(file)?.documentedName === "";
    const module = isModule ? modules.at(file) : undefined;
    if (module) yield module.exports;
  }
}

/** Whether a `@document` tag or TypeDoc's `projectDocuments` option brings in a document of this name. */
export function isDocumentName(name: string, modules: Modules): boolean {
  const { project, manifest } = modules;
  const tagged = [...modules.with(HAS_DOCUMENTS, ["package"])].flatMap(
    (module) => module?.documents.map((document) => path.resolve(path.dirname(module.file), document)) ?? [],
  );
  const listed = [...new Set([manifest.directory, project.directory])].flatMap(project.documentsOf);
  return [...tagged, ...listed].some((file) => namesOfDocument(file).includes(name));
}

function taggedModules(name: string, modules: Modules): Declaration[] {
  const key = `module:${name}`;
  return [...modules.with(key, SOURCES)].flatMap((module) => {
    if (!module) return UNKNOWN;
    const named = module.published.get(key) ?? [];
    return module.documentedName === name ? [asNamepathRoot(name, module), ...named] : named;
  });
}

function filesAt(stem: string, modules: Modules): string[] {
  return [...modules.filesWith(baseNameOf(stem), SOURCES)].filter((file) => {
    const own = file.replaceAll(path.sep, "/").replace(/(?:\.d)?\.\w+$/, "");
    return own.endsWith(`/${stem}`) || own.endsWith(`/${stem}/index`);
  });
}

/** A namepath reaches a module's inner names, its exports and the members of its default export. */
function asNamepathRoot(name: string, { scope, exports }: ModuleSymbols): Declaration {
  const root = new Declaration(`module:${name}`, "namespace");
  root.members = scope.names;
  root.sources = [exports, ...(exports.members?.get("default") ?? [])];
  return root;
}
