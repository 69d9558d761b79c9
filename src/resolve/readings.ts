import { isBuiltin } from "node:module";

import type { Declaration, ModuleSymbols, Scope } from "../declarations/declaration.js";
import { exportNameOf, isPrivate } from "../declarations/export-names.js";
import { baseNameOf } from "../declarations/file-names.js";
import { stampOf } from "../project/disk/files.js";
import { isDependency, namesPackage } from "../project/disk/paths.js";
import { IMPORTS_ALL, IMPORTS_NAME, PASSES_ON_PACKAGE } from "../project/outline/facts.js";
import type { Budget } from "./budget.js";
import { builtInOf, isBuiltInName } from "./built-ins.js";
import { isDocumentName, modulesNamed } from "./module-names.js";
import { type Area, EVERYWHERE, type Modules, SOURCES, UNKNOWN } from "./modules.js";
import { hasMeaning, looksLikeTypeName, type Meaning, type Place } from "./place.js";

/** One thing that the first name of a path may mean. */
export interface Reading {
  /** `project` takes an import before TypeScript sees it, and `generator` is known to documentation tools only. */
  readonly reach: "file" | "builtIn" | "global" | "project" | "generator";
  /** Asking may cost a parse. */
  readonly declarations: () => readonly Declaration[];
  /** Whether the name is to be found among the members of `declarations`, instead of being them. */
  readonly isMember?: boolean;
  /**
   * How likely it is that the author meant this. Only a `likely` reading can prove a path dead. A `possible` one
   * saves the path by having it or by being open, and a `remote` one only by having it.
   */
  readonly chance: "likely" | "possible" | "remote";
  /** The file that declares it, if it was found by a search of the project. */
  readonly file?: string;
}

export interface Question {
  /** The names of the path. Those after the first only steer the search. */
  readonly names: readonly string[];
  readonly place: Place;
  readonly meaning: Meaning;
  /** Whether the caller will call the name absent if no reading fits. Outlines may not be trusted for that. */
  readonly provesAbsence?: boolean;
}

export interface World {
  readonly modules: Modules;
  readonly budget: Budget;
  /** Whether the user vouches for a name and all its members. */
  readonly isExternal: (name: string) => boolean;
  readonly isConfiguredGlobal: (name: string) => boolean;
}

const ANYTHING = [UNKNOWN];

function reading(
  reach: Reading["reach"],
  chance: Reading["chance"],
  declarations: readonly Declaration[],
): Reading {
  return { reach, chance, declarations: () => declarations };
}

/** The order of look-up. It is lazy: most names are settled before any other file is read. */
export function* readingsOf(question: Question, world: World): Generator<Reading> {
  const { modules, budget } = world;
  const { scope, containers = [] } = question.place;
  const [name = "", member] = question.names;
  if (world.isExternal(name)) yield reading("global", "possible", ANYTHING);

  const namesakes = scope.lookUp(name);
  budget.spend(namesakes?.length ?? 0);
  if (budget.isSpent && (namesakes ?? containers).length > 0) {
    yield reading("file", "possible", ANYTHING);
    return;
  }

  const isDeclaredAtTop = yield* inScope(name, question);
  yield* aroundComment(name, question.place);
  if (name === "exports" && !isDeclaredAtTop) {
    yield reading("file", "likely", [modules.own.exports]);
    return;
  }
  if (isDeclaredAtTop) {
    // After `import * as Door`, `Door#open` is about the `Door` that the module exports.
    const imports = modules.own.scope.lookUp(name)?.filter(({ kind }) => kind === "alias") ?? [];
    yield { ...reading("file", "remote", imports), isMember: true };
  } else {
    const isBuiltIn = world.isConfiguredGlobal(name) || isBuiltInName(name);
    if (isBuiltIn) yield reading("builtIn", "remote", [builtInOf(name)?.declaration ?? UNKNOWN]);

    // The comments of a barrel are about what it passes on.
    if (modules.own.exports.sources) {
      yield { ...reading("file", "remote", [modules.own.exports]), isMember: true };
    }

    let hasLikelyReading = false;
    let mayBeOutside = isBuiltIn;
    for (const candidate of inProject(name, question, modules, (area) =>
      candidatesIn(area, question.names, modules),
    )) {
      hasLikelyReading ||= candidate.chance === "likely";
      // What the project adds to without declaring it comes from outside.
      mayBeOutside ||= candidate.chance === "remote";
      yield candidate;
    }
    // The rest takes the full reading.
    if (modules.depth === "outline") return;
    if (!hasLikelyReading) yield* passedOnFromPackages(modules);
    if (!hasLikelyReading && !mayBeOutside && looksLikeTypeName(name)) yield* inWholePackages(modules);
    const isPackage =
      member !== undefined && (isBuiltin(name) || modules.manifest.dependencies.has(name.toLowerCase()));
    if (((mayBeOutside || isPackage) && !hasLikelyReading) || !modules.isComplete()) {
      yield reading(isBuiltIn ? "builtIn" : "global", "possible", ANYTHING);
    }
  }

  if (modules.depth === "outline") return;
  for (const root of modulesNamed(name, member !== undefined, modules)) {
    yield reading("generator", "remote", [root]);
  }
  if (isDocumentName(name, modules)) yield reading("generator", "possible", ANYTHING);
  if (question.provesAbsence && !isDeclaredAtTop) {
    yield* inProject(name, question, modules, (area) =>
      modules.filesWithWords(question.names.slice(0, 2), area),
    );
  }
}

/** A parameter does not hide a name further out. Returns whether the top of the file declares the name. */
function* inScope(name: string, { place, meaning }: Question): Generator<Reading, boolean> {
  const holdsHere = (declaration: Declaration): boolean =>
    hasMeaning(declaration, meaning) &&
    (declaration.kind !== "template" || (place.hasTemplate?.(name) ?? true));
  let isDeclared = false;
  for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent) {
    const declarations = scope.names?.get(name)?.filter(holdsHere) ?? [];
    isDeclared = declarations.some(({ kind }) => kind !== "undeclared");
    if (isDeclared) yield reading("file", "likely", declarations);
  }
  return isDeclared;
}

function* aroundComment(name: string, { containers = [], tagNames }: Place): Generator<Reading> {
  if (tagNames?.has(name)) yield reading("file", "possible", ANYTHING);
  for (const container of containers) {
    // A base that cannot be seen may well have a `close`, but hardly a `Door`.
    const mayInherit = container.canInherit && !looksLikeTypeName(name);
    yield { ...reading("file", mayInherit ? "possible" : "remote", [container]), isMember: true };
  }
}

function* inProject(
  name: string,
  { names, meaning }: Question,
  modules: Modules,
  filesIn: (area: Area) => Iterable<string>,
): Generator<Reading> {
  for (const area of modules.depth === "outline" ? SOURCES : EVERYWHERE) {
    for (const file of filesIn(area)) {
      const read = (): Declaration[] | undefined =>
        modules
          .at(file)
          ?.published.get(name)
          ?.filter(
            (declaration) => hasMeaning(declaration, meaning) && isSeenFrom(area, declaration, file, modules),
          );
      if (names.length === 1 && isInOutline(name, meaning, area, file, modules)) {
        yield { reach: "project", chance: "likely", file, declarations: () => read() ?? ANYTHING };
        continue;
      }
      if (names[1] !== undefined && modules.addsOnlyOthers(file, name, names[1])) {
        yield reading("global", "remote", []);
        continue;
      }
      const [declarations, module] = [read(), modules.at(file)];
      if (!module) {
        if (stampOf(file)) yield reading("global", "possible", ANYTHING);
      } else if (declarations?.length) {
        const isGlobal = declarations.some(
          (declaration) => declaration.isGlobal || declaration.kind === "undeclared",
        );
        const reach = module === modules.own ? "file" : isGlobal ? "global" : "project";
        // Tests make stand-ins for what is declared elsewhere, with only the members that they need.
        const isSure =
          names.length === 1 ||
          reach === "file" ||
          (!modules.isTest(file) &&
            // What a dependency declares of a built-in weighs no more than the built-in does.
            (reach === "global"
              ? !(isDependency(file) && isBuiltInName(name))
              : isSurelyMeant(name, declarations, modules)));
        yield {
          ...reading(reach, isSure ? chanceOf(declarations, module, modules) : "remote", declarations),
          file,
        };
      }
    }
  }
}

function isInOutline(name: string, meaning: Meaning, area: Area, file: string, modules: Modules): boolean {
  const module = area === "ambient" || file === modules.own.file ? undefined : modules.outlined().at(file);
  if (!module || module.isScript) return false;
  const isPublic = (one: Declaration): boolean =>
    one.kind !== "alias" && hasMeaning(one, meaning) && !isPrivate(one, module);
  return (
    module.scope.names?.get(name)?.some(isPublic) === true &&
    (area === "package" || module.exports.members?.has(name) === true)
  );
}

/** The files that may declare the first name, and then those that take it from a package. */
function* candidatesIn(area: Area, names: readonly string[], modules: Modules): Generator<string> {
  const [name = ""] = names;
  yield* modules.filesWith(name, [area], names.at(-1));
  for (const file of modules.filesWith(IMPORTS_NAME + name, [area])) {
    if (file !== modules.own.file) yield file;
  }
}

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

/**
 * A package of types that is not installed may have a global of this name. Such globals are namespaces and
 * objects, or are named after their package, so another class or type of the project is still the one meant.
 */
function isSurelyMeant(name: string, declarations: readonly Declaration[], modules: Modules): boolean {
  const missing = modules.missingTypePackages();
  if (missing.length === 0) return true;
  const isNamesake = missing.some((one) => one.split(/[\W_]+/).includes(name.toLowerCase()));
  return !isNamesake && declarations.some((one) => one.canInherit || one.isTypeOnly || one.kind === "enum");
}

function chanceOf(
  declarations: readonly Declaration[],
  module: ModuleSymbols,
  { own }: Modules,
): Reading["chance"] {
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

/** `export * from "package"` makes each of that package's names one of the project's own. */
function* passedOnFromPackages(modules: Modules): Generator<Reading> {
  for (const module of modules.with(PASSES_ON_PACKAGE, ["package"])) {
    for (const source of module?.exports.sources ?? []) {
      if (!("path" in source) || source.specifier?.startsWith(".") !== false) continue;
      const exports = modules.exportsOf({ importer: source.scope.file, specifier: source.specifier });
      // A package that cannot be seen has every name. One wrapper file in a corner must not switch off all checks.
      const isProminent = module === modules.own || baseNameOf(source.scope.file) === "index";
      yield { ...reading("project", isProminent ? "possible" : "remote", exports), isMember: true };
    }
  }
}

/**
 * After `import * as THREE from "three"` anywhere in the package, a comment may well say `Scene` for
 * `THREE.Scene`.
 */
function* inWholePackages(modules: Modules): Generator<Reading> {
  const importer = modules.own.file;
  for (const key of modules.indexesOf("package").flatMap((index) => index.keysOf(IMPORTS_ALL))) {
    const specifier = key.slice(IMPORTS_ALL.length);
    if (isBuiltin(specifier)) continue;
    yield { ...reading("generator", "remote", modules.exportsOf({ importer, specifier })), isMember: true };
  }
}
