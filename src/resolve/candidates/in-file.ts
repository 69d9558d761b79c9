import type { Declaration, Scope } from "../../declarations/declaration.js";
import { hasMeaning, looksLikeTypeName } from "../place.js";
import { ANYTHING, type Candidate, candidate, memberOf, type Search } from "./candidate.js";

// The steps of the look-up that start in the linted file.

/** Every scope around the comment counts. Unlike in code, a parameter does not hide a name further out. */
export function* inScope(search: Search): Generator<Candidate> {
  const { name, question } = search;
  const holdsHere = (declaration: Declaration): boolean =>
    hasMeaning(declaration, question.meaning) &&
    (declaration.kind !== "template" || (question.place.hasTemplate?.(name) ?? true));
  for (let scope: Scope | undefined = question.place.scope; scope; scope = scope.parent) {
    const declarations = scope.names?.get(name)?.filter(holdsHere) ?? [];
    const isDeclared = declarations.some(({ kind }) => kind !== "undeclared");
    if (!scope.parent) search.isInFile = isDeclared;
    if (isDeclared) yield candidate("file", "likely", declarations);
  }
}

/** The names of the comment's own `@param` and `@property` tags, and the members of the class around it. */
export function* aroundComment({ name, question }: Search): Generator<Candidate> {
  const { containers = [], tagNames } = question.place;
  if (tagNames?.has(name)) yield candidate("file", "possible", ANYTHING);
  for (const container of containers) {
    // A base that cannot be seen may well have a member `close`, but hardly one called `Door`.
    const mayInherit = container.canInherit && !looksLikeTypeName(name);
    yield memberOf("file", mayInherit ? "possible" : "remote", [container]);
  }
}

/** CommonJS declares `exports` in every file. */
export function* ownExports(search: Search): Generator<Candidate> {
  if (search.name !== "exports") return;
  search.isInFile = true;
  yield candidate("file", "likely", [search.environment.modules.own.exports]);
}

/** After `import * as Door`, `Door#open` is about the `Door` that the imported module exports. */
export function* insideImports({ name, environment }: Search): Generator<Candidate> {
  const imports = environment.modules.own.scope.lookUp(name)?.filter(({ kind }) => kind === "alias") ?? [];
  yield memberOf("file", "remote", imports);
}

/** The comments of a file with `export * from "./door.js"` may name what that file exports. */
export function* inOwnExports({ environment }: Search): Generator<Candidate> {
  const { exports } = environment.modules.own;
  if (exports.sources) yield memberOf("file", "remote", [exports]);
}
