import type { TSESTree } from "@typescript-eslint/utils";

import { componentTaking, placeOfProps } from "./components.js";
import {
  Declaration,
  NO_STRINGS,
  PRIMITIVES,
  type Reference,
  type Scope,
  type TuplePart,
} from "./declaration.js";
import { describeGenericType, MEMBER_KEEPING_TYPES } from "./generic-types.js";
import {
  annotationOfParameter,
  parametersOf,
  resolutionModeOf,
  returnTypeOf,
  specifierOf,
  typeArgumentsOf,
  typeParameterNameOf,
  typeParametersOf,
  withoutParentheses,
} from "./node-shapes.js";
import { isFunction, keyNameOf, type Node, pathOf } from "./syntax.js";

type Owners = Map<Node, Declaration>;

/** Gives `declaration` the members of a TypeScript type. Each object type in it is recorded in `owners`. */
export function describeType(declaration: Declaration, written: Node, scope: Scope, owners?: Owners): void {
  const type = withoutParentheses(written);
  switch (type.type) {
    case "TSTypeReference":
      describeNamedType(declaration, type.typeName, type, scope);
      break;
    case "TSTypeQuery":
      declaration.addSource(referenceOf(type.exprName, scope, false));
      break;
    case "TSImportType":
      declaration.addSource(referenceOf(type, scope, true));
      break;
    case "TSTypeLiteral":
      owners?.set(type, declaration);
      describeTypeMembers(declaration, type.members, scope, owners);
      break;
    case "TSUnionType":
    case "TSIntersectionType":
      declaration.isUnion ||= type.type === "TSUnionType";
      for (const part of type.types) declaration.addSource(anonymousType(part, scope, owners));
      break;
    case "TSTypeOperator":
      if (type.operator === "readonly" && type.typeAnnotation) {
        describeType(declaration, type.typeAnnotation, scope, owners);
        break;
      }
      declaration.leaveOpen();
      if (type.operator === "keyof" && type.typeAnnotation) {
        declaration.keysOf = anonymousType(type.typeAnnotation, scope);
      }
      break;
    case "TSArrayType":
      declaration.leaveOpen();
      declaration.element = anonymousType(type.elementType, scope, owners);
      break;
    case "TSTupleType":
      declaration.leaveOpen();
      declaration.tuple = type.elementTypes.map((element) => tuplePartOf(element, scope));
      break;
    case "TSFunctionType":
    case "TSConstructorType":
      declaration.holds ??= "function";
      describeSignature(declaration, type, scope);
      break;
    case "TSLiteralType":
      declaration.leaveOpen();
      if (type.literal.type === "TemplateLiteral") break;
      declaration.strings =
        "value" in type.literal && typeof type.literal.value === "string" ? [type.literal.value] : NO_STRINGS;
      break;
    case "TSBooleanKeyword":
    case "TSNumberKeyword":
    case "TSStringKeyword":
      declaration.leaveOpen();
      declaration.strings = PRIMITIVES.get(type.type.slice("TS".length, -"Keyword".length).toLowerCase());
      break;
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      break;
    default:
      declaration.leaveOpen();
  }
}

/** For `Name<…>` as a type, or after `extends` or `implements`. `generic` holds the type arguments. */
export function describeNamedType(
  declaration: Declaration,
  name: Node | undefined,
  generic: Node,
  scope: Scope,
): void {
  const reference = name && referenceOf(name, scope, true);
  const typeOf = (argument: Node): Declaration => anonymousType(argument, scope);
  if (reference) describeGenericType(declaration, reference, typeArgumentsOf(generic), typeOf);
  else declaration.leaveOpen();
}

/** Takes the props of a component from type arguments, as in `extends Component<Props>` and `memo<Props>(…)`. */
export function describeProps(
  declaration: Declaration,
  path: readonly string[] | undefined,
  typeArguments: readonly Node[],
  scope: Scope,
): void {
  const props = typeArguments[placeOfProps(path, scope) ?? typeArguments.length];
  if (props) declaration.component = componentTaking(anonymousType(props, scope));
}

/** Applies an annotation, and says whether there was one. */
export function describeAnnotation(
  declaration: Declaration,
  annotation: TSESTree.TSTypeAnnotation | null | undefined,
  scope: Scope,
  owners?: Owners,
): boolean {
  if (!annotation) return false;
  declaration.typing = "declared";
  describeType(declaration, annotation.typeAnnotation, scope, owners);
  return true;
}

export function describeTypeMembers(
  declaration: Declaration,
  members: readonly TSESTree.TypeElement[],
  scope: Scope,
  owners?: Owners,
): void {
  for (const element of members) {
    if (element.type === "TSIndexSignature") {
      if (takesAnyName(element)) declaration.addIndexSignature();
    } else if (
      element.type === "TSCallSignatureDeclaration" ||
      element.type === "TSConstructSignatureDeclaration"
    ) {
      declaration.holds ??= "function";
      describeSignature(declaration, element, scope);
    } else {
      const name = keyNameOf(element.key, element.computed);
      if (name === undefined) {
        noteComputedKey(declaration, element.key, scope);
        continue;
      }
      const member = declaration.ensureMember(name);
      owners?.set(element, member);
      if (element.type === "TSMethodSignature" && element.kind === "method") {
        member.holds = "function";
        describeSignature(member, element, scope);
      } else {
        member.noteUnknownValue();
        describeAnnotation(member, returnTypeOf(element), scope, owners);
      }
    }
  }
}

/** The key of `{ [SIZE]: number }` is a constant. Unless that is a symbol, it is some string of the project's code. */
export function noteComputedKey(declaration: Declaration, key: Node, scope: Scope): void {
  const [root = ""] = pathOf(key.type === "CallExpression" ? key.callee : key) ?? [];
  const isSymbol = root === "Symbol" || scope.lookUp(root)?.every(({ holds }) => holds === "symbol");
  if (!isSymbol) declaration.leaveOpen("helper");
}

/** Whether an index signature admits any name. One for numbers or symbols does not. */
export function takesAnyName({ parameters: [key] }: TSESTree.TSIndexSignature): boolean {
  return !/^TS(?:Number|Symbol)Keyword$/.test((key && annotationOfParameter(key))?.typeAnnotation.type ?? "");
}

/** Records a signature. If it has no annotations, the comment above it may have the types. */
export function describeSignature(declaration: Declaration, node: Node, outer: Scope): void {
  const returnType = returnTypeOf(node);
  const parameters = parametersOf(node).filter((one) => one.type !== "Identifier" || one.name !== "this");
  const callable = (declaration.callable ??= {});
  const count = parameters.at(-1)?.type === "RestElement" ? Infinity : parameters.length;
  callable.maxArguments = Math.max(count, callable.maxArguments ?? 0);
  if (isFunction(node) && !node.body) callable.hasOverload = true;
  else if (isFunction(node) && callable.hasOverload) return;
  const annotations = parameters.map(annotationOfParameter);
  if (!returnType && !annotations.some(Boolean)) return;

  const typeParameters = typeParametersOf(node);
  const scope = typeParameters.length > 0 ? outer.child() : outer;
  for (const parameter of typeParameters) {
    scope.addTypeParameter(typeParameterNameOf(parameter)).constraint = parameter.constraint
      ? anonymousType(parameter.constraint, scope)
      : undefined;
  }
  const typeOf = (annotation: TSESTree.TSTypeAnnotation | undefined): Declaration | undefined =>
    annotation && anonymousType(annotation.typeAnnotation, scope);
  (callable.signatures ??= []).push({
    parameters: annotations.map(typeOf),
    returns: returnType?.typeAnnotation.type.endsWith("Keyword") ? undefined : typeOf(returnType),
    isComplete: count < Infinity,
  });
}

/** Whether a type has no member that a type parameter lacks, as `Omit<T, K>` and `T extends any ? Pick<T, K> : never` do. */
export function keepsMembersOf(parameter: string, written: Node): boolean {
  const type = withoutParentheses(written);
  if (type.type === "TSConditionalType") {
    return type.falseType.type === "TSNeverKeyword" && keepsMembersOf(parameter, type.trueType);
  }
  const name = type.type === "TSTypeReference" ? pathOf(type.typeName)?.join(".") : undefined;
  const [first] = name !== undefined && MEMBER_KEEPING_TYPES.has(name) ? typeArgumentsOf(type) : [];
  return first ? keepsMembersOf(parameter, first) : name === parameter;
}

/** Whether a type only picks values, as `"a" | "b"` and `(typeof Theme)[keyof typeof Theme]` do. */
export function listsValues(written: Node): boolean {
  const type = withoutParentheses(written);
  switch (type.type) {
    case "TSUnionType":
      return type.types.every(listsValues);
    case "TSIndexedAccessType":
      return withoutParentheses(type.objectType).type === "TSTypeQuery" && listsValues(type.indexType);
    case "TSTypeOperator":
      return type.operator === "keyof";
    default:
      return /^TS(?:LiteralType|NumberKeyword|StringKeyword)$/.test(type.type);
  }
}

export function tuplePartOf(element: Node, scope: Scope): TuplePart {
  const inner = element.type === "TSRestType" ? element.typeAnnotation : element;
  if (inner.type === "TSNamedTupleMember") return { label: inner.label.name };
  return inner === element ? { label: undefined } : { spread: anonymousType(inner, scope) };
}

function anonymousType(type: Node, scope: Scope, owners?: Owners): Declaration {
  const declaration = new Declaration("", "type");
  describeType(declaration, type, scope, owners);
  return declaration;
}

function referenceOf(name: Node, scope: Scope, isType: boolean): Reference | undefined {
  if (name.type !== "TSImportType") {
    const path = pathOf(name);
    return path && { scope, path, isType };
  }
  const specifier = specifierOf(name);
  const path = name.qualifier ? pathOf(name.qualifier) : [];
  return specifier === undefined
    ? undefined
    : path && { scope, specifier, path, isType, mode: resolutionModeOf(name) };
}
