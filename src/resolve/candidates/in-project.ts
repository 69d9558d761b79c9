import type { Declaration, ModuleSymbols } from "../../declarations/declaration.js";
import { exportNameOf, isPrivate } from "../../declarations/export-names.js";
import { stampOf } from "../../project/disk/files.js";
import { isDependency, namesPackage } from "../../project/disk/paths.js";
import { IMPORTS_NAME } from "../../project/outline/facts.js";
import { isBuiltInName } from "../built-ins.js";
import { type Area, EVERYWHERE, type Modules, SOURCES } from "../modules.js";
import { hasMeaning, looksLikeTypeName } from "../place.js";
import { ANYTHING, type Candidate, candidate, type Search } from "./candidate.js";

// The steps of the look-up that search the package, its workspace and the ambient declarations by name.

/** Tries the files whose outline says that they declare the name, or that they import it from a package. */
export function* inProject(search: Search): Generator<Candidate> {
  const { modules } = search.environment;
  for (const area of modules.depth === "outline" ? SOURCES : EVERYWHERE) {
    for (const file of filesThatMayDeclare(search, area)) {
      if (search.question.leavesOutTests && modules.isTest(file)) continue;
      const found = candidateIn(file, area, search);
      if (!found) continue;
      search.chancesInProject.push(found.chance);
      yield found;
    }
  }
}

/**
 * An outline can miss a declaration. So before a name is reported, the files that have the word are parsed. Tests are
 * spared, since a source does not refer to what they hide from their outlines.
 */
export function* inFilesWithTheWord(search: Search): Generator<Candidate> {
  const words = search.question.names.slice(0, 2);
  const { modules } = search.environment;
  for (const area of EVERYWHERE) {
    for (const file of modules.filesWithWords(words, area)) {
      if (modules.isOthersTest(file)) continue;
      const found = candidateIn(file, area, search);
      if (found) yield found;
    }
  }
}

function* filesThatMayDeclare(
  { name, question, environment: { modules } }: Search,
  area: Area,
): Generator<string> {
  yield* modules.filesWith(name, [area], question.names.at(-1));
  for (const file of modules.filesWith(IMPORTS_NAME + name, [area])) {
    if (file !== modules.own.file) yield file;
  }
}

function candidateIn(file: string, area: Area, search: Search): Candidate | undefined {
  const { name, question, environment } = search;
  const { modules } = environment;
  const [, member] = question.names;
  const read = (): Declaration[] | undefined =>
    modules
      .at(file)
      ?.published.get(name)
      ?.filter((one) => hasMeaning(one, question.meaning) && isSeenFrom(area, one, file, modules));

  // These two cases spare a parse.
  if (member === undefined && isPublicByOutline(file, area, search)) {
    return { reach: "project", chance: "likely", file, declarations: () => read() ?? ANYTHING };
  }
  if (member !== undefined && modules.addsOnlyOthers(file, name, member)) {
    return candidate("global", "remote", []);
  }

  const [declarations, module] = [read(), modules.at(file)];
  // A file that does not parse may declare anything.
  if (!module) return stampOf(file) && candidate("global", "possible", ANYTHING);
  if (!declarations?.length) return undefined;
  const isGlobal = declarations.some((one) => one.isGlobal || one.kind === "undeclared");
  const reach = module === modules.own ? "file" : isGlobal ? "global" : "project";
  const isTrusted = member === undefined || listsAllMembers(name, declarations, reach, file, modules);
  return {
    ...candidate(reach, isTrusted ? chanceOf(declarations, module, modules) : "remote", declarations),
    file,
  };
}

function isPublicByOutline(
  file: string,
  area: Area,
  { name, question, environment: { modules } }: Search,
): boolean {
  const module = area === "ambient" || file === modules.own.file ? undefined : modules.outlined().at(file);
  if (!module || module.isScript) return false;
  const isPublic = (one: Declaration): boolean =>
    one.kind !== "alias" && hasMeaning(one, question.meaning) && !isPrivate(one, module);
  return (
    module.scope.names?.get(name)?.some(isPublic) === true &&
    (area === "package" || module.exports.members?.has(name) === true)
  );
}

/** A comment can mean any top-level name of its package, the exports of its workspace, and globals from anywhere. */
function isSeenFrom(area: Area, declaration: Declaration, file: string, modules: Modules): boolean {
  const { kind, name, isExtension, isGlobal, members, sources } = declaration;
  if (kind === "undeclared") return area !== "ambient" && (members ?? sources) !== undefined;
  // A demo that imports from the package by its name only leads to a built copy of what the sources declare.
  if (isFromPackage(declaration, modules.manifest.name ?? "")) return false;
  if (area === "package") return kind !== "alias" || !isExtension || isFromPackage(declaration);
  const module = modules.at(file);
  return (
    isGlobal || (area === "workspace" && module !== undefined && exportNameOf(module, name) !== undefined)
  );
}

/** Whether a member that these declarations lack is really missing, or whether the real owner may be another. */
function listsAllMembers(
  name: string,
  declarations: readonly Declaration[],
  reach: Candidate["reach"],
  file: string,
  modules: Modules,
): boolean {
  if (reach === "file") return true;
  // Tests make stand-ins for what is declared elsewhere, with only the members that they need.
  if (modules.isTest(file)) return false;
  // A dependency's `interface Window { … }` only adds to the built-in.
  if (reach === "global") return !(isDependency(file) && isBuiltInName(name));
  // A package of types that is not installed may have a global of this name. Such globals are namespaces and
  // objects, or are named after their package, so another class or type of the project is still the one meant.
  const missing = modules.missingTypePackages();
  if (missing.length === 0) return true;
  const isNamesake = missing.some((one) => one.split(/[\W_]+/).includes(name.toLowerCase()));
  return !isNamesake && declarations.some((one) => one.canInherit || one.isTypeOnly || one.kind === "enum");
}

/** What a file makes public is likely, a variable that it keeps to itself is possible, and a mere addition is remote. */
function chanceOf(
  declarations: readonly Declaration[],
  module: ModuleSymbols,
  { own }: Modules,
): Candidate["chance"] {
  const onlyAdds = ({ kind, isExtension, isGlobal }: Declaration): boolean =>
    kind === "undeclared" || (isExtension && !isGlobal && kind !== "alias");
  if (declarations.every(onlyAdds)) return "remote";
  const isPublic = (declaration: Declaration): boolean =>
    isFromPackage(declaration) ? looksLikeTypeName(declaration.name) : !isPrivate(declaration, module);
  return module === own || declarations.some(isPublic) ? "likely" : "possible";
}

/** Whether it is imported from a package, or from the one that is named. */
export function isFromPackage({ importedPackage }: Declaration, name?: string): boolean {
  return importedPackage !== undefined && (name === undefined || namesPackage(importedPackage, name));
}
