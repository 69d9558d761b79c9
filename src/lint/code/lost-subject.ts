import { type FunctionNode, isFunction, type Node } from "../../declarations/syntax.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import type { RuleContext } from "../context.js";
import { LintedBlock } from "../linted-file.js";
import { isTypeScriptFile } from "../readers.js";
import { keysOfPattern, parameterNameOf, readsArguments } from "./documented-code.js";
import { type Host, hostAt, isAdjacent } from "./host.js";
import { annotationOf, declarationOf, passedParametersOf, siblingsOf, signaturesOf } from "./signatures.js";
import { documentsOtherCode } from "./subject.js";
import { declaredTypeParametersOf, documentedTypeParametersOf } from "./type-parameters.js";

/** How many declarations may have been put between a block and its own. */
const MAX_INTRUDERS = 5;

/** Something that a block says its subject has, as a test of whether some code has it. */
type Claim = (code: Host) => boolean;

/**
 * The declaration that a block was written for, if other code has since been put between them. It is a little
 * further down, has no block of its own, and has the parameters and type parameters that the nearer code lacks.
 */
export function lostSubjectOf(context: RuleContext, block: LintedBlock): Node | undefined {
  // Most blocks name the parameters of their function, which is quick to see.
  const own =
    block.find("param") && !block.host.obstacle
      ? block.host.function?.params.map(parameterNameOf)
      : undefined;
  if (
    !block.tags.some((tag) =>
      tag.kind === "param" ? !own?.includes(rootNameOf(tag)) : /^t(?:emplate|ypeParam)$/.test(tag.title.text),
    )
  ) {
    return undefined;
  }
  const claims = [...parameterClaimsOf(block), ...(isTypeScriptFile(context) ? typeClaimsOf(block) : [])];
  if (claims.length === 0) return undefined;
  const { host, source } = block;
  // Where a later block describes the nearer code, what this one shares with that code proves nothing.
  const isStacked = host.obstacle === "laterBlock";
  const fitting = claims.filter((holdsFor) => holdsFor(host)).length;
  if (!host.node || (host.obstacle && !isStacked) || fitting === claims.length) return undefined;
  if (documentsOtherCode(block) || mayHideParameters(source, host)) return undefined;

  const [siblings, position] = siblingsOf(host.node);
  for (const [index, sibling] of siblings.slice(position + 1, position + 1 + MAX_INTRUDERS).entries()) {
    const hasBlock = source.slice(siblings[position + index]?.range[1], sibling.range[0]).includes("/**");
    const later = hostAt(host, sibling);
    if (hasBlock || !claims.every((holdsFor) => holdsFor(later))) continue;
    // A function that lacks the parameters has more likely lost them, unless its next neighbour has them all.
    const isPlain =
      fitting === 0 && (!host.function || (index === 0 && hasOnlyNamedParameters(host.function)));
    if (isStacked || isPlain || looksInserted(source, host, later)) return sibling;
  }
  return undefined;
}

/** A tag fits a parameter of its name, or a pattern that has its name or one of its members as a key. */
function parameterClaimsOf({ parameterNames }: LintedBlock): Claim[] {
  const paths = [...parameterNames].map((name) => name.split("."));
  return [...new Set(paths.map(([root]) => root))].map((root) => (code) => {
    const parameters = signaturesOf(code).flatMap(passedParametersOf);
    if (parameters.some((parameter) => parameterNameOf(parameter) === root)) return true;
    const keys = new Set(parameters.flatMap(keysOfPattern));
    return keys.size > 0 && paths.some((path) => path[0] === root && keys.has(path[1] ?? path[0] ?? ""));
  });
}

function typeClaimsOf(block: LintedBlock): Claim[] {
  return documentedTypeParametersOf(block).map(
    ({ text }) =>
      (code) =>
        declaredTypeParametersOf(code).includes(text),
  );
}

/** Whether the nearer code has a sign of being a newcomer: a gap above it, or no `export` where the later has one. */
function looksInserted(source: string, nearer: Host, later: Host): boolean {
  const isExported = ({ node }: Host): boolean => node?.type.startsWith("Export") === true;
  const isDocumentedStyle = !isAdjacent(source, nearer) && nearer.function === undefined;
  return isDocumentedStyle || (isExported(later) && !isExported(nearer));
}

function hasOnlyNamedParameters({ params }: FunctionNode): boolean {
  return params.length > 0 && params.every((parameter) => parameterNameOf(parameter) !== undefined);
}

/** Whether the code may take parameters that it does not spell out, as one with a named type does. */
function mayHideParameters(source: string, host: Host): boolean {
  const { value, obstacle } = host;
  const declaration = declarationOf(host);
  const hasNamedType = /^TS(?:TypeReference|TypeQuery|ImportType|IndexedAccessType|IntersectionType)$/.test(
    annotationOf(declaration)?.type ?? "",
  );
  const isData = /^(?:Literal|TemplateLiteral|(?:Object|Array|New)Expression)$/.test(value?.type ?? "");
  if (!obstacle && hasNamedType && !isData && declaration?.type !== "TSTypeAliasDeclaration") return true;
  if (value && isFunction(value)) {
    return value.params.at(-1)?.type === "RestElement" || (!obstacle && readsArguments(source, value));
  }
  return (
    !obstacle && value?.type === "CallExpression" && value.arguments.some(({ type }) => type !== "Literal")
  );
}
