import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";

import type { LinkTarget } from "../../jsdoc/link-target.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { isImplicitMember } from "../../resolve/built-ins.js";
import { found, OPEN, type Verdict } from "../../resolve/verdict.js";

// Importing TypeScript for its enums would cost more than all rules together. These bits are stable.
const SYMBOL_FLAGS = { alias: 2097152, value: 111551, type: 788968, namespace: 1920 };
const ANY_OR_UNKNOWN = 0b11;

/** Asks the type checker about a link, if typed linting has handed one over and it knows the first name. */
export function resolveWithTypes(
  { sourceCode }: RuleContext,
  block: LintedBlock,
  { origin, segments }: LinkTarget,
): Verdict | undefined {
  const { program, esTreeNodeToTSNodeMap: tsNodes } = sourceCode.parserServices ?? {};
  const [root, ...members] = segments;
  const passesCall = segments.slice(0, -1).some(({ isCalled }) => isCalled);
  if (!program || !tsNodes || !root || origin.kind !== "scope" || passesCall) return undefined;

  const { host } = block;
  const node: TSESTree.Node = host.function ?? host.node ?? host.path.at(-1) ?? sourceCode.ast;
  const checker = program.getTypeChecker();
  const location = tsNodes.has(node) ? tsNodes.get(node) : undefined;
  const roots = [SYMBOL_FLAGS.value, SYMBOL_FLAGS.type, SYMBOL_FLAGS.namespace].map(
    (meaning) => location && checker.resolveName(root.text, location, meaning, false),
  );
  let symbols = [...new Set(roots)].filter((symbol) => symbol !== undefined);
  if (symbols.length === 0) return undefined;

  for (const segment of members) {
    const owners = symbols.map((symbol) =>
      symbol.flags & SYMBOL_FLAGS.alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
    const types = owners.flatMap((symbol) => typesOf(checker, symbol));
    const known = [
      ...owners.flatMap((symbol) => (symbol.exports ? checker.getExportsOfModule(symbol) : [])),
      ...types.flatMap((type) => checker.getPropertiesOfType(type)),
    ];
    symbols = known.filter(({ name }) => name.replace(/^#/, "") === segment.text);
    if (segment.isEvent) return OPEN;
    if (symbols.length > 0) continue;
    const isCallable = types.some(
      (type) => type.getCallSignatures().length + type.getConstructSignatures().length > 0,
    );
    if (
      segment.separator === "~" ||
      isImplicitMember(segment.text, isCallable) ||
      types.some((type) => isOpen(checker, type))
    ) {
      return OPEN;
    }
    return { status: "missing", segment, candidates: () => known.map(({ name }) => name) };
  }
  return found([]);
}

/** A symbol's type as a value and as a type, with unions taken apart. */
function typesOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type[] {
  return [
    ...(symbol.flags & SYMBOL_FLAGS.value ? [checker.getTypeOfSymbol(symbol)] : []),
    ...(symbol.flags & SYMBOL_FLAGS.type ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
  ]
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .flatMap((type) => [type, checker.getApparentType(type)]);
}

function isOpen(checker: ts.TypeChecker, type: ts.Type): boolean {
  const bases = type.isClassOrInterface() ? checker.getBaseTypes(type) : [];
  const hasUnseenBase = bases.length < (type.isClassOrInterface() ? extendedCount(type.symbol) : 0);
  const hasStringKeys = checker
    .getIndexInfosOfType(type)
    .some(({ keyType }) => keyType !== checker.getNumberType());
  const isGeneric = [type, ...(type.aliasTypeArguments ?? [])].some((part) => part.isTypeParameter());
  // JavaScript adds members to a class in ways that the checker does not follow.
  const isScriptClass =
    type.isClass() && /\.[cm]?jsx?$/.test(type.symbol.valueDeclaration?.getSourceFile().fileName ?? "");
  return (
    (type.flags & ANY_OR_UNKNOWN) !== 0 ||
    isScriptClass ||
    hasStringKeys ||
    hasUnseenBase ||
    isGeneric ||
    bases.some((base) => isOpen(checker, base))
  );
}

/** How many bases the source names; the checker drops those that it cannot resolve. */
function extendedCount({ declarations = [] }: ts.Symbol): number {
  const counts = declarations.map((declaration) => {
    const clauses = (declaration as Partial<ts.InterfaceDeclaration>).heritageClauses ?? [];
    return [...clauses].find((clause) => clause.getText().startsWith("extends"))?.types.length ?? 0;
  });
  return Math.max(0, ...counts);
}
