import type { TSESTree } from "@typescript-eslint/utils";

import { between, hasOffsetIn } from "../jsdoc/span.js";
import { declarePattern, declareVariable } from "./bindings.js";
import { fillClass } from "./classes.js";
import type { Declaration, DeclarationKind } from "./declaration.js";
import { noteMaker } from "./makers.js";
import {
  exportsAt,
  recordDefaultExport,
  recordExportAll,
  recordExportList,
  recordGlobalNamespace,
  recordImportEquals,
  recordImports,
} from "./modules.js";
import {
  assignExports,
  notePassedNames,
  recordAssignment,
  recordBareMember,
  recordCall,
  recordFactory,
} from "./mutations.js";
import { enterNamespace } from "./namespaces.js";
import {
  enumMembersOf,
  forEachChild,
  parametersOf,
  typeParameterNameOf,
  typeParametersOf,
  type VisitorKeys,
} from "./node-shapes.js";
import { declare, enter, ownerOf, type Site } from "./site.js";
import { type FunctionNode, isFunction, keyNameOf, type Node, pathOf, spanOf } from "./syntax.js";
import {
  describeNamedType,
  describeSignature,
  describeType,
  describeTypeMembers,
  keepsMembersOf,
  listsValues,
} from "./typescript-types.js";
import { describeValue, fillObject } from "./values.js";

const FOREIGN_DECLARATION =
  /^(?:Declare|TypeAlias$|OpaqueType$|TypeParameter$|(?:Interface|Enum|Component|Hook)Declaration$)/;

/** One pass over an ESTree tree, from any parser, that records what each node declares. */
export class Walker {
  hasModuleSyntax = false;
  /** Functions that only wrap a file's code, as in `(function () { … })()`, each with the arguments that it gets. */
  readonly #wrappers = new Map<Node, readonly Node[]>();

  /** The expression of the statement being walked. */
  #statement: Node | undefined;

  /** Where the word `arguments` stands. */
  readonly #argumentsAt: readonly number[];

  constructor(
    private readonly visitorKeys: VisitorKeys,
    source: string,
  ) {
    this.#argumentsAt = Array.from(source.matchAll(/\barguments\b(?! [a-z])/g), ({ index }) => index);
  }

  visit(node: Node, site: Site): void {
    const inner = this.#record(node, site);
    if (!inner) return;
    forEachChild(node, this.visitorKeys, (child) => {
      this.visit(child, inner);
    });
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
        if (node.expression.type === "MemberExpression") {
          recordBareMember(node.expression, spanOf(node).start, site);
        }
        this.#noteStatement(node.expression, site);
        return site;
      case "ReturnStatement":
        if (node.argument?.type === "NewExpression") recordFactory(node.argument, site);
        noteMaker(site.function, node.argument, site.scope);
        return site;
      case "ObjectExpression":
        fillObject(node, site);
        return site;
      case "VariableDeclaration":
        for (const [index, declarator] of node.declarations.entries()) {
          const variable = declareVariable(declarator, site, node.kind === "const");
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
        this.hasModuleSyntax ||= !site.augments;
        recordImports(node, site);
        return undefined;
      case "TSImportEqualsDeclaration":
        recordImportEquals(node, site);
        return undefined;
      case "ExportAllDeclaration":
        this.hasModuleSyntax ||= !site.augments;
        recordExportAll(node, site);
        return undefined;
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        this.hasModuleSyntax ||= site.scope === site.extraction.module.scope;
        this.#visitExport(node, site);
        return undefined;
      case "TSNamespaceExportDeclaration":
        recordGlobalNamespace(node, site);
        return undefined;
      case "TSExportAssignment":
        // Inside `declare module "a"`, it gives that module its members.
        describeValue(site.augments ? exportsAt(site) : assignExports(site), node.expression, site);
        return site;

      case "TSInterfaceDeclaration": {
        const declaration = this.#declareNamed(node, "interface", site);
        const inner = enter(node, site);
        for (const base of (node as Partial<typeof node>).extends ?? []) {
          describeNamedType(declaration, base.expression, base, inner.scope);
        }
        describeTypeMembers(declaration, node.body.body, inner.scope, owners);
        return inner;
      }
      case "TSTypeAliasDeclaration": {
        const inner = enter(node, site);
        const declaration = this.#declareNamed(node, "type", site);
        if (listsValues(node.typeAnnotation)) declaration.holds = "choice";
        const [parameter] = declaration.typeParameters ?? [];
        declaration.handsOnArgument = !!parameter && keepsMembersOf(parameter.name, node.typeAnnotation);
        describeType(declaration, node.typeAnnotation, inner.scope, owners);
        return inner;
      }
      case "TSEnumDeclaration": {
        const declaration = this.#declareNamed(node, "enum", site);
        for (const { id } of enumMembersOf(node)) {
          declaration.ensureMember(keyNameOf(id, false) ?? "").leaveOpen();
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
        site.scope.addTypeParameter(typeParameterNameOf(node));
        return site;
      case "TSMappedType":
        // Older parsers have no `key`. They put the name into a `TSTypeParameter`, which the case above reads.
        if ((node as Partial<typeof node>).key) site.scope.addTypeParameter(node.key.name);
        return site;
      default:
        if (FOREIGN_DECLARATION.test(node.type)) declareForeign(node, site);
        return site;
    }
  }

  #noteStatement(expression: Node, site: Site): void {
    const call = expression.type === "UnaryExpression" ? expression.argument : expression;
    this.#statement = call;
    if (call.type !== "CallExpression" || !site.isPublic) return;
    const isModuleFactory = isFunction(call.callee) || pathOf(call.callee)?.[0] === "define";
    const callee = call.callee.type === "MemberExpression" ? call.callee.object : call.callee;
    for (const node of [callee, ...(isModuleFactory ? call.arguments : [])]) {
      this.#wrappers.set(node, node === call.callee ? call.arguments : []);
    }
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
    for (const parameter of typeParametersOf(node)) {
      const entry = { name: typeParameterNameOf(parameter), hasDefault: !!parameter.default };
      declaration.typeParameters = [...(declaration.typeParameters ?? []), entry];
    }
    if (named) named.typeParameters = declaration.typeParameters;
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
    const isPublic = this.#wrappers.has(node);
    const inner = { ...enterSignature(node, site), receiver, isPublic, function: declaration };
    noteMaker(declaration, node.body, inner.scope);
    notePassedNames(node, this.#wrappers.get(node) ?? [], site, inner);
    // Keeping the locals of every method would double what a cached file weighs.
    if (declaration.kind !== "member") declaration.inner = inner.scope;
    describeSignature(declaration, node, site.scope);
    const { start, end } = spanOf(node);
    const isConstructor = declaration.name === "constructor" && receiver;
    if (isConstructor) receiver.declaration.inner = inner.scope;
    for (const callee of isConstructor ? [declaration, receiver.declaration] : [declaration]) {
      const callable = (callee.callable ??= {});
      callable.code = between(start, end);
      if (hasOffsetIn(this.#argumentsAt, callable.code)) callable.maxArguments = Infinity;
    }
    // Function declarations are hoisted, so that `A.prototype.b = …` finds an `A` that is declared further down.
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

function enterSignature(node: Node, site: Site): Site {
  const inner = enter(node, site);
  for (const parameter of parametersOf(node)) declarePattern(parameter, "parameter", inner);
  return inner;
}

/** Of what Flow declares, only the name is read. */
function declareForeign(node: Node, site: Site): void {
  const { id, name } = node as { id?: Node | null; name?: unknown };
  if (id?.type === "Identifier") {
    const declaration = declare(site, id.name, "variable");
    declaration.leaveOpen();
    declaration.isAlsoType = true;
    // `declare export` has no node that the walk knows.
    if (node.type.startsWith("Declare")) exportsAt(site).leaveOpen();
  } else if (typeof name === "string") site.scope.addTypeParameter(name);
}
