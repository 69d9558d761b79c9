import type { TSESTree } from "@typescript-eslint/utils";

import { keyNameOf, spanOf, type Node } from "../../declarations/syntax.js";
import { type Word } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { lookUp } from "../../resolve/look-up.js";
import { followMembers } from "../../resolve/member-paths.js";
import type { Verdict } from "../../resolve/verdict.js";
import { nearNames } from "../../spelling.js";
import type { Binding } from "./bindings.js";
import type { Example } from "./example.js";
import type { Declarations, Library } from "./library.js";
import type { MessageId } from "./messages.js";

export interface StaleName {
  readonly messageId: MessageId;
  readonly owner: string;
  readonly name: Word;
  readonly candidates: () => Iterable<string>;
}

/** What all the examples of one comment declare and add. */
export interface Surroundings {
  readonly ownNames: ReadonlySet<string>;
  readonly addedMembers: ReadonlySet<string>;
}

/** What an expression of an example stands for. */
interface Value {
  readonly declarations: Declarations;
  /** How a message calls it. */
  readonly label: string;
  /**
   * A `module` is imported. A `prefix` such as `THREE` may stand for several entry points. A `declared`
   * value is known by a type only, and so may be of a subclass.
   */
  readonly origin: "module" | "prefix" | "exact" | "declared";
}

/** Follows the expressions of one example into the project, without running them. */
export class ExampleChecker {
  readonly #values = new Map<Node, Value | undefined>();
  readonly #stale = new Map<number, StaleName>();
  #depth = 0;

  constructor(
    private readonly example: Example,
    private readonly library: Library,
    private readonly surroundings: Surroundings,
  ) {}

  findStaleNames(): StaleName[] {
    const { nodes, bindings, excusedLines } = this.example;
    for (const binding of bindings.values()) if (binding) this.#follow(binding);
    for (const node of nodes) {
      if (node.type === "MemberExpression" || node.type === "TSQualifiedName") this.#valueOf(node);
      if (node.type === "CallExpression" || node.type === "NewExpression") this.#checkOptions(node);
    }
    return [...this.#stale.values()].filter(
      ({ name }) => !excusedLines.some(({ start, end }) => start <= name.start && name.end <= end),
    );
  }

  #valueOf(node: Node): Value | undefined {
    if (this.#values.has(node) || this.#depth >= LIMITS.referenceDepth) return this.#values.get(node);
    // A variable that is defined by itself finds this.
    this.#values.set(node, undefined);
    this.#depth++;
    const value = this.#evaluate(node);
    this.#depth--;
    this.#values.set(node, value);
    return value;
  }

  #evaluate(node: Node): Value | undefined {
    switch (node.type) {
      case "Identifier":
        return this.#valueOfName(node.name);
      case "MemberExpression":
        return node.computed ? undefined : this.#memberOf(this.#valueOf(node.object), node.property);
      case "TSQualifiedName":
        return this.#memberOf(this.#valueOf(node.left), node.right);
      case "ChainExpression":
      case "TSNonNullExpression":
        return this.#valueOf(node.expression);
      case "NewExpression": {
        const callee = this.#valueOf(node.callee);
        const targets = callee ? this.library.resolver.unalias(callee.declarations) : [];
        const classes =
          callee?.origin === "prefix" ? targets.filter(({ kind }) => kind !== "module") : targets;
        const isKnown = callee && classes.length > 0 && classes.every(({ canInherit }) => canInherit);
        return isKnown ? { declarations: classes, label: callee.label, origin: "exact" } : undefined;
      }
      case "CallExpression":
        return this.#resultOf(node);
      case "ImportDeclaration": {
        // A default import. Many bundlers give the whole module if it has no default export.
        const module = this.#moduleAt(node.source.value);
        const found = module && this.library.resolver.findMember(module.declarations, "default").found;
        return module && found?.length ? { ...module, declarations: found, origin: "exact" } : undefined;
      }
      default:
        return undefined;
    }
  }

  #valueOfName(name: string): Value | undefined {
    const binding = this.example.bindings.get(name);
    if (binding) return this.#follow(binding);
    if (this.surroundings.ownNames.has(name)) return undefined;
    const declarations = this.library.named(name);
    const own = this.library.packageCalled(name);
    const module = own === undefined ? undefined : this.#moduleAt(own);
    // The package may have a class of its own name too.
    if (module) {
      return {
        declarations: [...module.declarations, ...(declarations ?? [])],
        label: name,
        origin: "prefix",
      };
    }
    return declarations && { declarations, label: name, origin: "exact" };
  }

  #follow({ from, keys }: Binding): Value | undefined {
    const start = typeof from === "string" ? this.#moduleAt(from) : this.#valueOf(from);
    return keys.reduce((owner, key) => this.#memberOf(owner, key), start);
  }

  #moduleAt(specifier: string, isRequire?: boolean): Value | undefined {
    const declarations = this.library.exportsOf(specifier, isRequire);
    return declarations && { declarations, label: specifier, origin: "module" };
  }

  #resultOf({ callee, arguments: [first] }: TSESTree.CallExpression): Value | undefined {
    if (callee.type === "Identifier" && callee.name === "require") {
      return first?.type === "Literal" ? this.#moduleAt(String(first.value), true) : undefined;
    }
    const called = this.#valueOf(callee);
    const results = called
      ? this.library.signaturesOf(called.declarations).map(({ returns }) => returns)
      : [];
    if (!called || results.length === 0 || !results.every((result) => result !== undefined)) return undefined;
    return { declarations: results, label: `${called.label}()`, origin: "declared" };
  }

  #memberOf(owner: Value | undefined, key: Node): Value | undefined {
    const name = wordOf(key);
    if (!owner || !name) return undefined;
    const { library } = this;
    const { origin } = owner;
    const verdict = this.#search(owner.declarations, name);
    const label = origin === "module" ? name.text : `${owner.label}.${name.text}`;
    if (verdict.status === "found") {
      const declarations = verdict.declarations();
      const isTyped = origin === "declared" || declarations.some(({ kind }) => kind === "member");
      return { declarations, label, origin: isTyped ? "declared" : "exact" };
    }
    if (this.surroundings.addedMembers.has(name.text)) return undefined;
    if (origin === "prefix") {
      const declarations = library.named(name.text);
      if (declarations) return { declarations, label, origin: "exact" };
      const root = { ...name, separator: "", separatorStart: name.start } as const;
      if (
        lookUp(library.resolver, [root], { scope: library.resolver.modules.own.scope }, "either").status !==
        "missing"
      ) {
        return undefined;
      }
    }
    if (
      verdict.status === "missing" &&
      !(origin === "declared" && library.hasHeirWith(owner.declarations, name.text))
    ) {
      const messageId = origin === "module" ? "notExported" : "unknownMember";
      this.#stale.set(name.start, { messageId, owner: owner.label, name, candidates: verdict.candidates });
    }
    return undefined;
  }

  #checkOptions({ callee, arguments: passed }: TSESTree.CallExpression | TSESTree.NewExpression): void {
    const called = passed.some(({ type }) => type === "ObjectExpression") ? this.#valueOf(callee) : undefined;
    const signatures = called ? this.library.signaturesOf(called.declarations) : [];
    for (const [index, argument] of passed.entries()) {
      if (argument.type === "SpreadElement") return;
      const types = signatures.map(({ parameters }) => parameters[index]);
      if (
        !called ||
        argument.type !== "ObjectExpression" ||
        types.length === 0 ||
        !types.every((type) => type !== undefined)
      ) {
        continue;
      }
      for (const property of argument.properties) {
        const name = property.type === "Property" && !property.computed ? wordOf(property.key) : undefined;
        const verdict = name && this.#search(types, name);
        // A type without members, such as `{}`, takes anything.
        if (!name || verdict?.status !== "missing" || [...verdict.candidates()].length === 0) continue;
        if (
          signatures.some(({ passedOn }) => types.some((type) => passedOn?.has(type))) &&
          nearNames(name.text, verdict.candidates()).length === 0
        ) {
          continue;
        }
        this.#stale.set(name.start, {
          messageId: "unknownOption",
          owner: called.label,
          name,
          candidates: verdict.candidates,
        });
      }
    }
  }

  #search(owners: Declarations, name: Word): Verdict {
    return followMembers(this.library.resolver, owners, [
      { ...name, separator: ".", separatorStart: name.start },
    ]);
  }
}

function wordOf(key: Node): Word | undefined {
  const text = key.type === "PrivateIdentifier" ? undefined : keyNameOf(key, false);
  const { start, end } = spanOf(key);
  return text === undefined ? undefined : { start, end, text };
}
