import type { TSESTree } from "@typescript-eslint/utils";

import type { Mode } from "../../declarations/declaration.js";
import { mainExportNameOf } from "../../declarations/export-names.js";
import { baseNameOf } from "../../declarations/file-names.js";
import type { Node } from "../../declarations/syntax.js";
import { LIMITS } from "../../limits.js";
import { isRelative } from "../../project/specifiers/module-search.js";
import { isBuiltInName } from "../../resolve/built-ins.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Binding } from "./bindings.js";
import { type Example, wordOf } from "./example.js";
import type { Library } from "./library.js";
import { followMember } from "./members.js";
import type { Fault } from "./messages.js";
import { FOREIGN, untyped, type Value } from "./values.js";

/** What the other pieces of one comment or document bring to an example. */
export interface Surroundings {
  /** The names that earlier pieces have declared, with their last values. */
  readonly earlier: ReadonlyMap<string, Value | undefined>;
  /** The names that any piece declares. */
  readonly ownNames: ReadonlySet<string>;
  readonly addedMembers: ReadonlySet<string>;
  /** The name of the code that the comment documents. */
  readonly subject: string | undefined;
}

/** Follows the expressions of one example into the project, without running them. */
export class Evaluator {
  /** The members that were not found on the way. */
  readonly faults: Fault[] = [];
  readonly #values = new Map<Node, Value | undefined>();
  readonly #callees: ReadonlySet<Node>;
  #depth = 0;

  constructor(
    readonly example: Example,
    readonly library: Library,
    readonly surroundings: Surroundings,
  ) {
    this.#callees = new Set(example.nodes.flatMap((node) => ("callee" in node ? node.callee : [])));
  }

  valueOf(node: Node): Value | undefined {
    if (this.#values.has(node) || this.#depth >= LIMITS.referenceDepth) return this.#values.get(node);
    // A variable that is defined by itself finds this.
    this.#values.set(node, undefined);
    this.#depth++;
    const value = this.#evaluate(node);
    this.#depth--;
    this.#values.set(node, value);
    return value;
  }

  valueOfName(name: string): Value | undefined {
    const { bindings } = this.example;
    const { earlier, ownNames } = this.surroundings;
    const binding = bindings.get(name);
    if (binding) {
      const value = this.#follow(binding);
      // A relative import that leads nowhere is the reader's own set-up, as in `import { db } from "./db"`.
      const isSetUp =
        typeof binding.from === "string" && isRelative(binding.from) && value?.origin !== "exact";
      return (isSetUp || value?.origin === "untyped" ? this.#asVariable(name) : undefined) ?? value;
    }
    if (bindings.has(name)) return this.#asVariable(name);
    const carried = earlier.get(name);
    if (carried) return { ...carried, at: undefined, isPresumed: carried.origin !== "module" };
    return ownNames.has(name) ? this.#asVariable(name) : this.#asUndeclared(name);
  }

  #evaluate(node: Node): Value | undefined {
    switch (node.type) {
      case "Identifier": {
        const value = this.valueOfName(node.name);
        return value?.origin === "stranger" && value.label === node.name
          ? { ...value, at: wordOf(node) }
          : value;
      }
      case "MemberExpression":
        return node.computed
          ? undefined
          : this.#memberOf(this.valueOf(node.object), node.property, this.#callees.has(node));
      case "TSQualifiedName":
        return this.#memberOf(this.valueOf(node.left), node.right, false);
      case "ChainExpression":
      case "TSNonNullExpression":
        return this.valueOf(node.expression);
      case "NewExpression":
        return this.#instanceOf(this.valueOf(node.callee));
      case "CallExpression":
        return this.#resultOf(node);
      case "ImportDeclaration": {
        // A default import. Many bundlers give the whole module if it has no default export.
        const module = this.#moduleAt(node.source.value);
        const found = this.library.resolver.findMember(module?.declarations ?? [], "default").found;
        if (module?.origin !== "module") return module;
        return found.length > 0
          ? { ...module, declarations: found, origin: "exact" }
          : untyped(module, module.label);
      }
      case "ClassDeclaration":
      case "FunctionDeclaration":
      case "ObjectExpression":
        return FOREIGN;
      default:
        return undefined;
    }
  }

  #asVariable(name: string): Value | undefined {
    const { habits } = this.library;
    return habits.isVariable(name)
      ? { declarations: [], label: name, origin: "untyped", likelyOwners: () => habits.ownersOf(name) }
      : undefined;
  }

  #asUndeclared(name: string): Value | undefined {
    const { library } = this;
    if (library.resolver.world.isExternal(name)) return FOREIGN;
    const declarations = library.named(name);
    const own = library.habits.packageCalled(name);
    const module = own === undefined ? undefined : this.#moduleAt(own);
    // The package may have a class of its own name too.
    if (module) {
      return {
        declarations: [...module.declarations, ...(declarations ?? [])],
        label: name,
        origin: "prefix",
      };
    }
    if (declarations) {
      // Importers name a default export as they like, so its own name may well mean something else.
      const isNameless =
        !looksLikeTypeName(name) &&
        name !== this.surroundings.subject &&
        mainExportNameOf(library.resolver.modules.own, name) !== undefined;
      return { declarations, label: name, origin: "exact", isPresumed: library.isDocument || isNameless };
    }
    if (isBuiltInName(name)) return FOREIGN;
    return (
      this.#asVariable(name) ??
      (looksLikeTypeName(name) ? { declarations: [], label: name, origin: "stranger" } : undefined)
    );
  }

  #follow({ from, keys }: Binding): Value | undefined {
    const start = typeof from === "string" ? this.#moduleAt(from) : this.valueOf(from);
    return keys.reduce((owner, key) => this.#memberOf(owner, key, false), start);
  }

  #moduleAt(specifier: string, mode?: Mode): Value | undefined {
    const declarations = this.library.exportsOf(specifier, mode);
    if (declarations) return { declarations, label: specifier, origin: "module" };
    return isRelative(specifier) ? undefined : FOREIGN;
  }

  #instanceOf(callee: Value | undefined): Value | undefined {
    if (!callee || callee.declarations.length === 0) return callee?.origin === "untyped" ? undefined : callee;
    const targets = this.library.resolver.unalias(callee.declarations);
    const classes = callee.origin === "prefix" ? targets.filter(({ kind }) => kind !== "module") : targets;
    const isKnown = classes.length > 0 && classes.every(({ canInherit }) => canInherit);
    return isKnown ? { ...callee, declarations: classes, origin: "exact" } : undefined;
  }

  #resultOf({ callee, arguments: [first] }: TSESTree.CallExpression): Value | undefined {
    if (callee.type === "Identifier" && callee.name === "require") {
      return first?.type === "Literal" ? this.#moduleAt(String(first.value), "require") : undefined;
    }
    const called = this.valueOf(callee);
    if (!called || called.origin === "stranger") return undefined;
    if (called.origin === "foreign") return called;
    const label = `${called.label}()`;
    const results = this.library.signaturesOf(called.declarations).map(({ returns }) => returns);
    const isDeclared = results.length > 0 && results.every((result) => result !== undefined);
    // A function such as `wrap(object)` may give the reader's own object back.
    const mayWrap = callee.type === "Identifier" && first !== undefined && !/Literal|Object/.test(first.type);
    if (mayWrap && !(isDeclared && this.library.resolver.findMember(results, "").gaps.size === 0)) {
      return undefined;
    }
    return isDeclared
      ? { declarations: results, label, origin: "declared", isPresumed: called.isPresumed }
      : untyped(called, label);
  }

  #memberOf(owner: Value | undefined, key: Node, isCalled: boolean): Value | undefined {
    const name = wordOf(key);
    if (!owner || !name || owner.origin === "foreign") return name && owner;
    // In `map.js`, `map.create` may mean the module as well as its export `map`.
    const { own } = this.library.resolver.modules;
    if (
      owner.label === baseNameOf(own.file) &&
      !looksLikeTypeName(owner.label) &&
      own.exports.members?.has(name.text)
    ) {
      return undefined;
    }
    const isAdded = this.surroundings.addedMembers.has(name.text);
    const outcome = followMember(this.library, owner, name, { isCalled, isAdded });
    if (!outcome || "origin" in outcome) return outcome;
    this.faults.push(outcome);
    return undefined;
  }
}
