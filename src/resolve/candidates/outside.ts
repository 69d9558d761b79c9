import { isBuiltin } from "node:module";

import { baseNameOf } from "../../declarations/file-names.js";
import { IMPORTS_ALL, PASSES_ON_PACKAGE } from "../../project/outline/facts.js";
import { builtInOf, isBuiltInName } from "../built-ins.js";
import { isDocumentName, modulesNamed } from "../module-names.js";
import { UNKNOWN } from "../modules.js";
import { looksLikeTypeName } from "../place.js";
import { ANYTHING, type Candidate, candidate, memberOf, type Search } from "./candidate.js";

// The steps of the look-up for names that the project's code does not declare.

export function* externalNames({ name, environment }: Search): Generator<Candidate> {
  if (environment.isExternal(name)) yield candidate("global", "possible", ANYTHING);
}

/** It is only a remote candidate here, because the project may have a `Node` of its own beside the DOM's. */
export function* builtIns(search: Search): Generator<Candidate> {
  const { name, environment } = search;
  search.isBuiltIn = environment.isConfiguredGlobal(name) || isBuiltInName(name);
  if (search.isBuiltIn) yield candidate("builtIn", "remote", [builtInOf(name)?.declaration ?? UNKNOWN]);
}

/** `export * from "package"` makes each of that package's names one of the project's own. */
export function* passedOnFromPackages({ environment: { modules } }: Search): Generator<Candidate> {
  for (const module of modules.with(PASSES_ON_PACKAGE, ["package"])) {
    for (const source of module?.exports.sources ?? []) {
      if (!("path" in source) || source.specifier?.startsWith(".") !== false) continue;
      const exports = modules.exportsOf({ importer: source.scope.file, specifier: source.specifier });
      // A package that is not installed may export any name. That silences every report, so it counts only where
      // the `export *` stands in an index file or in the linted file, and not in some minor wrapper.
      const isProminent = module === modules.own || baseNameOf(source.scope.file) === "index";
      yield memberOf("project", isProminent ? "possible" : "remote", exports);
    }
  }
}

/** After `import * as THREE from "three"` anywhere in the package, a comment may say `Scene` for `THREE.Scene`. */
export function* inWholePackages(search: Search): Generator<Candidate> {
  if (seemsToComeFromOutside(search) || !looksLikeTypeName(search.name)) return;
  const { modules } = search.environment;
  for (const key of modules.indexesOf("package").flatMap((index) => index.keysOf(IMPORTS_ALL))) {
    const specifier = key.slice(IMPORTS_ALL.length);
    if (isBuiltin(specifier)) continue;
    yield memberOf("generator", "remote", modules.exportsOf({ importer: modules.own.file, specifier }));
  }
}

/** The name may be a global that cannot be seen, or stand for a dependency, as in `express.Router`. */
export function* unseenGlobals(search: Search): Generator<Candidate> {
  const { name, question, environment, chancesInProject, isBuiltIn } = search;
  const { modules } = environment;
  const isPackage =
    question.names.length > 1 && (isBuiltin(name) || modules.manifest.dependencies.has(name.toLowerCase()));
  const isOutside = (seemsToComeFromOutside(search) || isPackage) && !chancesInProject.includes("likely");
  if (isOutside || !modules.isComplete()) {
    yield candidate(isBuiltIn ? "builtIn" : "global", "possible", ANYTHING);
  }
}

/** If the project has `jQuery.fn.slide = …` but declares no `jQuery`, something else does. */
function seemsToComeFromOutside({ isBuiltIn, chancesInProject }: Search): boolean {
  return isBuiltIn || chancesInProject.includes("remote");
}

/** Documentation generators also link to modules and to Markdown documents by name. */
export function* modulesAndDocuments({
  name,
  question,
  environment: { modules },
}: Search): Generator<Candidate> {
  for (const module of modulesNamed(name, question.names.length > 1, modules)) {
    yield candidate("generator", "remote", [module]);
  }
  if (isDocumentName(name, modules)) yield candidate("generator", "possible", ANYTHING);
}
