import type { TSESTree } from "@typescript-eslint/utils";

import { Declaration, type DeclarationKind } from "./declaration.js";
import { isFunction, keyNameOf, pathOf, spanOf, type FunctionNode, type Node } from "./syntax.js";
import { declarePattern, declareVariable } from "./bindings.js";
import { fillClass } from "./classes.js";
import {
  exportsAt,
  recordDefaultExport,
  recordExportAll,
  recordExportList,
  recordImportEquals,
  recordImports,
} from "./modules.js";
import { assignExports, recordAssignment, recordCall } from "./mutations.js";
import { declare, ownerOf, type Site } from "./site.js";
import { describeType, describeTypeMembers } from "./typescript-types.js";
import { describeValue, fillObject, referenceTo } from "./values.js";

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

/** One pass over an ESTree tree, from any parser, that records what each node declares. */
export class Walker {
  hasModuleSyntax = false;
  /** Functions that only wrap a file's code, as in `(function () { … })()`. */
  readonly #wrappers = new Set<Node>();

  /** The expression of the statement being walked. */
  #statement: Node | undefined;

  constructor(private readonly visitorKeys: VisitorKeys) {}

  visit(node: Node, site: Site): void {
    const inner = this.#record(node, site);
    if (!inner) return;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    for (const key of this.visitorKeys[node.type] ?? []) {
      const field = fields[key];
      if (Array.isArray(field)) {
        for (const child of field) if (child) this.visit(child, inner);
      } else if (field) {
        this.visit(field, inner);
      }
    }
  }

  /** Returns the site of the node's children, or nothing if they are of no interest. */
  #record(node: Node, site: Site): Site | undefined {
    const { documented, owners } = site.extraction;
    switch (node.type) {
      case "Identifier":
        return node.typeAnnotation ? site : undefined;
      case "Literal":
        return undefined;
      case "MemberExpression":
        if (node.object.type === "ThisExpression") {
          site.receiver?.declaration.noteUse(keyNameOf(node.property, node.computed));
        }
        return node.computed || !isLeaf(node.object) ? site : undefined;
      case "AssignmentExpression":
        recordAssignment(node, site);
        return site;
      case "CallExpression":
        recordCall(node, site, this.#statement === node);
        return site;
      case "ExpressionStatement":
        this.#noteStatement(node.expression, site);
        return site;
      case "ObjectExpression":
        fillObject(node, site);
        return site;
      case "VariableDeclaration":
        for (const [index, declarator] of node.declarations.entries()) {
          const variable = declareVariable(declarator, site);
          if (variable) documented.set(spanOf(index === 0 ? node : declarator).start, variable);
        }
        return site;
      case "CatchClause":
        declarePattern(node.param, "parameter", { ...site, container: undefined, isPublic: false });
        return site;

      case "FunctionDeclaration":
      case "TSDeclareFunction":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "TSEmptyBodyFunctionExpression":
        return this.#enterFunction(node, site);
      case "ClassDeclaration":
      case "ClassExpression": {
        const declaration = this.#declareNamed(node, "class", site);
        const inner = { ...enter(node, site), receiver: { declaration, isStatic: false } };
        fillClass(declaration, node, inner);
        return inner;
      }
      case "StaticBlock":
        return { ...enter(node, site), receiver: site.receiver && { ...site.receiver, isStatic: true } };

      case "ImportDeclaration":
        this.hasModuleSyntax ||= !site.isAugmentation;
        recordImports(node, site);
        return undefined;
      case "TSImportEqualsDeclaration":
        recordImportEquals(node, site);
        return undefined;
      case "ExportAllDeclaration":
        this.hasModuleSyntax ||= !site.isAugmentation;
        recordExportAll(node, site);
        return undefined;
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        this.hasModuleSyntax ||= site.scope === site.extraction.module.scope;
        this.#visitExport(node, site);
        return undefined;
      case "TSExportAssignment":
        if (!site.isAugmentation) describeValue(assignExports(site), node.expression, site);
        return site;

      case "TSInterfaceDeclaration": {
        const declaration = this.#declareNamed(node, "interface", site);
        const inner = enter(node, site);
        for (const { expression } of node.extends) declaration.addSource(referenceTo(expression, inner));
        describeTypeMembers(declaration, node.body.body, inner.scope, owners);
        return inner;
      }
      case "TSTypeAliasDeclaration": {
        const inner = enter(node, site);
        describeType(this.#declareNamed(node, "type", site), node.typeAnnotation, inner.scope, owners);
        return inner;
      }
      case "TSEnumDeclaration": {
        const declaration = this.#declareNamed(node, "enum", site);
        for (const { id } of node.body.members) {
          declaration.ensureMember(keyNameOf(id, false) ?? "").isOpen = true;
        }
        return undefined;
      }
      case "TSModuleDeclaration":
        return enterNamespace(node, site);
      case "TSMethodSignature":
      case "TSCallSignatureDeclaration":
      case "TSConstructSignatureDeclaration":
      case "TSFunctionType":
      case "TSConstructorType":
        return enterSignature(node, site);
      case "TSTypeParameter":
      case "TSMappedType":
        site.scope.add(
          new Declaration((node.type === "TSMappedType" ? node.key : node.name).name, "type"),
        ).isOpen = true;
        return site;
      default:
        return site;
    }
  }

  #noteStatement(expression: Node, site: Site): void {
    const call = expression.type === "UnaryExpression" ? expression.argument : expression;
    this.#statement = call;
    if (call.type !== "CallExpression" || !site.isPublic) return;
    const isModuleFactory = isFunction(call.callee) || pathOf(call.callee)?.[0] === "define";
    const callee = call.callee.type === "MemberExpression" ? call.callee.object : call.callee;
    for (const node of [callee, ...(isModuleFactory ? call.arguments : [])]) this.#wrappers.add(node);
  }

  #visitExport(node: TSESTree.ExportDefaultDeclaration | TSESTree.ExportNamedDeclaration, site: Site): void {
    const { documented } = site.extraction;
    const isDefault = node.type === "ExportDefaultDeclaration";
    if (isDefault) recordDefaultExport(node, site);
    else recordExportList(node, site);
    if (!node.declaration) return;
    this.visit(node.declaration, isDefault ? site : { ...site, container: exportsAt(site) });
    const declaration = documented.get(spanOf(node.declaration).start);
    if (declaration) documented.set(spanOf(node).start, declaration);
  }

  /** A named expression takes the declaration that it is assigned to, and gives it a second name. */
  #declareNamed(
    node: Node & { id: TSESTree.Identifier | null },
    kind: DeclarationKind,
    site: Site,
  ): Declaration {
    const { owners, documented } = site.extraction;
    const assigned = owners.get(node);
    let named: Declaration | undefined;
    if (node.id && assigned?.name !== node.id.name) {
      named = declare(
        node.type.endsWith("Expression") ? { ...site, container: undefined } : site,
        node.id.name,
        kind,
      );
      if (assigned) named.addSource(assigned);
      else owners.set(node, named);
    }
    const declaration = ownerOf(site, node, kind);
    if (kind === "class" && named) named.holds = "class";
    documented.set(spanOf(node).start, declaration);
    return declaration;
  }

  #enterFunction(node: FunctionNode, site: Site): Site | undefined {
    const declaration = this.#declareNamed(node, "function", site);
    declaration.holds ??= "function";
    const ownReceiver = site.extraction.receivers.get(node) ?? {
      declaration,
      isStatic: false,
      isConstructor: true,
    };
    const receiver = node.type === "ArrowFunctionExpression" ? site.receiver : ownReceiver;
    const inner = { ...enterSignature(node, site), receiver, isPublic: this.#wrappers.has(node) };
    // Keeping the locals of every method would double what a cached file weighs.
    if (declaration.kind !== "member") declaration.inner = inner.scope;
    if (declaration.name === "constructor" && receiver) receiver.declaration.inner = inner.scope;

    const mayDeclareMembers =
      inner.isPublic || declaration.name === "constructor" || /^\p{Lu}/u.test(declaration.name);
    if (site.extraction.module.depth === "outline" && !mayDeclareMembers) return undefined;

    // Hoisted, so that `A.prototype.b = …` finds an `A` that is declared further down.
    if (node.body?.type === "BlockStatement") {
      for (const statement of node.body.body) {
        if (statement.type === "FunctionDeclaration") this.#declareNamed(statement, "function", inner);
      }
    }
    return inner;
  }
}

function isLeaf({ type }: Node): boolean {
  return type === "Identifier" || type === "ThisExpression";
}

function enter(node: Node, site: Site): Site {
  const scope = site.scope.child();
  site.extraction.scopes.set(node, scope);
  return { ...site, scope, container: undefined, isPublic: false, isAugmentation: false };
}

function enterSignature(node: Node & { params: readonly Node[] }, site: Site): Site {
  const inner = enter(node, site);
  for (const parameter of node.params) declarePattern(parameter, "parameter", inner);
  return inner;
}

function enterNamespace(node: TSESTree.TSModuleDeclaration, site: Site): Site {
  const { owners, documented, module } = site.extraction;
  const isAugmentation = node.kind === "global" || node.id.type === "Literal";
  const [name, ...nested] = isAugmentation ? [] : (pathOf(node.id) ?? []);
  const outer = name === undefined ? new Declaration("", "namespace") : declare(site, name, "namespace");
  const container = nested.reduce(
    (owner, part) => owner.addMember(new Declaration(part, "namespace")),
    outer,
  );
  // `declare module "name"` in a package's declarations may be that package itself.
  if (node.id.type === "Literal" && !node.id.value.startsWith(".")) module.exports.addSource(container);
  owners.set(node, container);
  documented.set(spanOf(node).start, container);
  return {
    ...enter(node, site),
    container,
    isPublic: true,
    isAugmentation: isAugmentation || site.isAugmentation,
  };
}
