import type { TSESTree } from "@typescript-eslint/utils";

import type { Mode } from "../../declarations/declaration.js";
import { baseNameOf } from "../../declarations/file-names.js";
import { keyNameOf, type Node } from "../../declarations/syntax.js";
import { LIMITS } from "../../limits.js";
import { append } from "../../multimap.js";
import { isRelative } from "../../project/specifiers/module-search.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Addition } from "./additions.js";
import type { Binding } from "./bindings.js";
import { type Example, requestOf, wordOf } from "./example.js";
import type { Library } from "./library.js";
import { type FollowedAccess, followMember } from "./members.js";
import { asLearntVariable, asPrefix, asUndeclared, type Carried, carriedInto } from "./names.js";
import { awaited, instanceOf, parameterOfCallback, resultOf, valueOfType } from "./results.js";
import {
  declared,
  FOREIGN,
  isUntyped,
  type Known,
  learnt,
  UNKNOWN_VALUE,
  untyped,
  type Value,
} from "./values.js";

/** What an example knows from the other examples of its comment or page. */
export interface Surroundings {
  /** The names that earlier examples have declared, with their last values. */
  readonly earlier: ReadonlyMap<string, Carried>;
  /** The names that any of the examples declares. */
  readonly ownNames: ReadonlySet<string>;
  /** By the name of the member. */
  readonly additions: ReadonlyMap<string, readonly Addition[]>;
  /** The name of the code that the comment documents. */
  readonly subject: string | undefined;
}

/**
 * Gives an evaluator for each example of one comment or page. Each may go on from those before it, so the caller asks
 * it all that it wants to know before it takes the next. `subject` is the name of the documented code.
 */
export function* followExamples(
  library: Library,
  examples: readonly Example[],
  subject: string | undefined,
): Generator<Evaluator> {
  const earlier = new Map<string, Carried>();
  const additions = new Map<string, Addition[]>();
  for (const { additions: own, bindings } of examples) {
    const isOfOtherLibrary = (name: string): boolean => {
      const from = bindings.get(name)?.from;
      const specifier =
        typeof from === "object" && from.type === "ImportDeclaration" ? from.source.value : from;
      return typeof specifier === "string" && !isRelative(specifier) && !library.packageOf(specifier);
    };
    for (const one of own) {
      append(additions, one.member, {
        ...one,
        targets: one.targets.filter((name) => !isOfOtherLibrary(name)),
      });
    }
  }
  const surroundings = {
    earlier,
    subject,
    ownNames: new Set(examples.flatMap(({ bindings }) => [...bindings.keys()])),
    additions,
  };
  const evaluators = examples.map((example) => new Evaluator(example, library, surroundings));
  // A page often shows the import of a name only in a later, fuller example.
  for (const evaluator of evaluators.toReversed()) {
    for (const [name, binding] of evaluator.example.bindings) {
      if (typeof binding?.from !== "string" || !library.packageOf(binding.from)) continue;
      earlier.set(name, { value: evaluator.valueOfName(name), section: evaluator.example.section });
    }
  }
  for (const evaluator of evaluators) {
    const { bindings, section } = evaluator.example;
    const values = [...bindings.keys()].map((name) => [name, evaluator.valueOfName(name)] as const);
    yield evaluator;
    for (const [name, value] of values) earlier.set(name, { value, section });
  }
}

/** Follows the expressions of one example into the project, without running them. */
export class Evaluator {
  /** The members that were looked up on the way, by the nodes of their names. */
  readonly accesses = new Map<Node, FollowedAccess>();
  readonly #values = new Map<Node, Value>();
  readonly #callees: ReadonlySet<Node>;
  #depth = 0;

  constructor(
    readonly example: Example,
    readonly library: Library,
    readonly surroundings: Surroundings,
  ) {
    this.#callees = new Set(example.nodes.flatMap((node) => ("callee" in node ? node.callee : [])));
  }

  valueOf(node: Node): Value {
    if (this.#values.has(node) || this.#depth >= LIMITS.referenceDepth) {
      return this.#values.get(node) ?? UNKNOWN_VALUE;
    }
    // This placeholder ends a cycle such as `const a = a.next`.
    this.#values.set(node, UNKNOWN_VALUE);
    this.#depth++;
    const value = this.#evaluate(node);
    this.#depth--;
    this.#values.set(node, value);
    return value;
  }

  valueOfName(name: string, meaning: "value" | "type" = "value"): Value {
    const { example, library, surroundings } = this;
    const binding = example.bindings.get(name);
    if (binding) return this.#valueOfBinding(name, binding);
    const earlier = example.bindings.has(name) ? undefined : surroundings.earlier.get(name);
    const carried = earlier && carriedInto(library, example, name, earlier);
    if (carried) return carried;
    return surroundings.ownNames.has(name)
      ? (asLearntVariable(library, name) ?? UNKNOWN_VALUE)
      : asUndeclared(library, name, meaning, surroundings.subject);
  }

  #evaluate(node: Node): Value {
    const { library } = this;
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier":
        return this.valueOfName(node.name);
      case "MemberExpression":
        return node.computed ? UNKNOWN_VALUE : this.#valueOfMember(node);
      case "TSTypeAnnotation":
        return valueOfType(this.valueOf(node.typeAnnotation));
      case "JSXMemberExpression":
        return this.#memberOf(this.valueOf(node.object), node.property, false);
      case "TSQualifiedName":
        return this.#memberOf(this.#namespaceAt(node.left), node.right, false);
      case "TSTypeReference":
        return node.typeName.type === "Identifier"
          ? this.valueOfName(node.typeName.name, "type")
          : this.valueOf(node.typeName);
      case "ChainExpression":
      case "TSNonNullExpression":
        return this.valueOf(node.expression);
      case "NewExpression":
        return instanceOf(library, this.valueOf(node.callee));
      case "CallExpression": {
        const request = requestOf(node);
        if (!request) return resultOf(library, this.valueOf(node.callee), node);
        return request.mode === "require" ? this.#moduleAt(request.source.value, "require") : UNKNOWN_VALUE;
      }
      case "AwaitExpression": {
        const request = requestOf(node.argument);
        return request
          ? this.#moduleAt(request.source.value, request.mode)
          : awaited(library, this.valueOf(node.argument));
      }
      case "ImportDeclaration":
        return this.#defaultImportOf(node);
      case "ClassDeclaration":
      case "FunctionDeclaration":
      case "ObjectExpression":
        return FOREIGN;
      default:
        return UNKNOWN_VALUE;
    }
  }

  #valueOfMember(node: TSESTree.MemberExpression): Value {
    const { object, property } = node;
    if (object.type === "ThisExpression") {
      const name = `this.${keyNameOf(property, false) ?? ""}`;
      const binding = this.example.bindings.get(name);
      return binding ? this.#valueOfBinding(name, binding) : UNKNOWN_VALUE;
    }
    const owner = object.type === "Identifier" ? this.#ownerCalled(object, property) : this.valueOf(object);
    return this.#memberOf(owner, property, this.#callees.has(node));
  }

  /**
   * The `game` of `game.start()` may be the reader's variable, even if the package exports that name too. It is
   * surely the export if the example imports it, or if the export has that member.
   */
  #ownerCalled(node: TSESTree.Identifier, key: Node): Value {
    const { example, library, surroundings } = this;
    const { name } = node;
    if (!surroundings.ownNames.has(name) && library.isFunctionFromElsewhere(name)) {
      return asPrefix(library, name) ?? asLearntVariable(library, name) ?? UNKNOWN_VALUE;
    }
    const value = this.valueOf(node);
    const member = wordOf(key);
    if (example.bindings.has(name) || !library.isVariableName(name) || !member) return value;
    if (value.kind !== "declared" || value.role !== "itself") return value;
    const hasMember = library.searchMember(value.declarations, member).status === "found";
    return hasMember ? value : learnt(value.label, value.declarations, value.role);
  }

  #startOf(name: string, { from, callback }: Binding): Value {
    if (typeof from === "string") return this.#moduleAt(from);
    return callback && "callee" in from
      ? parameterOfCallback(this.library, this.valueOf(from.callee), callback, name)
      : this.valueOf(from);
  }

  #valueOfBinding(name: string, binding: Binding): Value {
    const { from, keys } = binding;
    const start = this.#startOf(name, binding);
    const value = keys.reduce((owner, key) => this.#memberOf(owner, key, false), start);
    // A relative import that leads nowhere is the reader's own set-up, as in `import { db } from "./db"`.
    const isSetUp = typeof from === "string" && isRelative(from) && value.kind !== "declared";
    return (isSetUp || isUntyped(value) ? asLearntVariable(this.library, name) : undefined) ?? value;
  }

  /** If the project's `Route` is no namespace, the one in the type `Route.Args` is the reader's. */
  #namespaceAt(node: Node): Value {
    const value = this.valueOf(node);
    if (value.kind === "unknown" || value.role === "module") return value;
    const targets = this.library.resolver.unalias(value.declarations);
    return targets.some(({ kind }) => /^(?:namespace|enum|module)$/.test(kind)) ? value : UNKNOWN_VALUE;
  }

  #moduleAt(specifier: string, mode?: Mode): Value {
    const declarations = this.library.exportsOf(specifier, mode);
    // A build for `require` may give the default export in place of the module.
    const mayBeUnwrapped = declarations && mode === "require" && !isRelative(specifier);
    const main = mayBeUnwrapped ? this.library.exportOf(declarations, "default") : [];
    // An example in `pantry.ts` that imports from "./pantry" may mean the reader's own file of that name.
    const isOwnFile =
      isRelative(specifier) && declarations?.includes(this.library.resolver.modules.own.exports);
    if (declarations) {
      return { ...declared(specifier, [...declarations, ...main], "module"), mayBeReaders: isOwnFile };
    }
    return isRelative(specifier) ? UNKNOWN_VALUE : FOREIGN;
  }

  #defaultImportOf({ source, specifiers: [specifier] }: TSESTree.ImportDeclaration): Value {
    const module = this.#moduleAt(source.value);
    if (module.kind === "unknown") return module;
    const found = this.library.exportOf(module.declarations, "default");
    const label = specifier?.local.name ?? module.label;
    // Many bundlers give the whole module if it has no default export.
    return found.length > 0 ? declared(label, found, "itself") : untyped(module, label);
  }

  #mayAddTo({ declarations, label }: Known, { targets, isAssigned }: Addition): boolean {
    const { resolver } = this.library;
    const parts = new Set(resolver.partsOf(declarations));
    const names = new Set(Array.from(parts, ({ name }) => name));
    return targets.some((target) => {
      const value = this.valueOfName(target);
      if (names.has(target)) return true;
      if (value.kind === "unknown") return isAssigned && !value.isForeign;
      if (isAssigned && label.startsWith(`${value.label}.`)) return true;
      // What is called on a module, on a factory or on an untyped object may register a member anywhere.
      const others = resolver.partsOf(value.declarations);
      return (
        value.role === "module" ||
        isUntyped(value) ||
        others.some((part) => parts.has(part) || part.holds === "function")
      );
    });
  }

  #memberOf(owner: Value, key: Node, isCalled: boolean): Value {
    const name = wordOf(key);
    if (!name) return UNKNOWN_VALUE;
    if (owner.kind === "unknown") return owner;
    // In `map.js`, `map.create` may mean the module as well as its export `map`.
    const { own } = this.library.resolver.modules;
    const mayBeOwnModule = owner.label === baseNameOf(own.file) && !looksLikeTypeName(owner.label);
    if (mayBeOwnModule && own.exports.members?.has(name.text)) return UNKNOWN_VALUE;
    // Hand-written types may lack the very function that the comment documents.
    const isSubject =
      name.text === this.surroundings.subject &&
      (owner.role === "typed" || owner.declarations.some(({ typing }) => typing === "declared"));
    const additions = this.surroundings.additions.get(name.text) ?? [];
    const isAddedToOwner = (): boolean =>
      isSubject || additions.some((addition) => this.#mayAddTo(owner, addition));
    const access = followMember(this.library, {
      owner,
      name,
      isCalled,
      isAdded: isSubject || additions.length > 0,
      isAddedToOwner,
    });
    this.accesses.set(key, access);
    return access.value;
  }
}
