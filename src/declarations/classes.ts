import type { TSESTree } from "@typescript-eslint/utils";

import type { Declaration } from "./declaration.js";
import { superTypeArgumentsOf } from "./node-shapes.js";
import type { Site } from "./site.js";
import { type ClassNode, keyNameOf, spanOf } from "./syntax.js";
import {
  describeAnnotation,
  describeNamedType,
  describeProps,
  describeSignature,
  noteComputedKey,
  takesAnyName,
} from "./typescript-types.js";
import { addHelpers, describeValue, isSymbolKey, referenceTo } from "./values.js";

type NamedElement = Exclude<TSESTree.ClassElement, TSESTree.StaticBlock | TSESTree.TSIndexSignature>;

export function fillClass(declaration: Declaration, node: ClassNode, site: Site): void {
  const { start, end } = spanOf(node);
  declaration.holds = "class";
  site.extraction.classes.push({ start, end, declaration });
  const base = node.superClass && referenceTo(node.superClass, site);
  if (!base && node.superClass?.type === "CallExpression") addHelpers(declaration, node.superClass, site);
  else if (node.superClass) declaration.addSource(base ?? undefined);
  if (base) describeProps(declaration, base.path, superTypeArgumentsOf(node), site.scope);
  // Only TypeScript's parsers set `implements`.
  for (const implemented of (node as Partial<ClassNode>).implements ?? []) {
    describeNamedType(declaration, implemented.expression, implemented, site.scope);
  }
  for (const element of node.body.body) {
    if ("key" in element) addElement(declaration, element, site);
    else if (element.type !== "StaticBlock" && takesAnyName(element)) declaration.addIndexSignature();
  }
}

function addElement(declaration: Declaration, element: NamedElement, site: Site): void {
  const { documented, receivers, owners } = site.extraction;
  const isConstructor = "kind" in element && element.kind === "constructor";
  if (element.value) receivers.set(element.value, { declaration, isStatic: element.static, isConstructor });

  const name = keyNameOf(element.key, element.computed);
  if (name === undefined) {
    if (!isSymbolKey(element.key, site)) noteComputedKey(declaration, element.key, site.scope);
    return;
  }
  // `A#b` is the only way to spell a private name, static or not.
  const member = declaration.ensureMember(name, element.static && element.key.type !== "PrivateIdentifier");
  documented.set(spanOf(element).start, isConstructor ? declaration : member);

  if (!("kind" in element)) {
    if (!describeAnnotation(member, element.typeAnnotation, site.scope, owners)) {
      describeValue(member, element.value, site);
    }
  } else if (element.kind === "get" || element.kind === "set") {
    member.noteUnknownValue();
    if (element.kind === "get") describeAnnotation(member, element.value.returnType, site.scope, owners);
  } else {
    describeValue(member, element.value, site);
    if (isConstructor) describeSignature(declaration, element.value, site.scope);
    for (const parameter of element.value.params) {
      if (parameter.type === "TSParameterProperty") {
        addParameterProperty(declaration, parameter.parameter, site);
      }
    }
  }
}

function addParameterProperty(declaration: Declaration, parameter: TSESTree.Node, { scope }: Site): void {
  const binding = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  if (binding.type !== "Identifier") return;
  const member = declaration.ensureMember(binding.name);
  member.noteUnknownValue();
  describeAnnotation(member, binding.typeAnnotation, scope);
}
