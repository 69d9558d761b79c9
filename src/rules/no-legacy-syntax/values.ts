import { type Declaration, Scope } from "../../declarations/declaration.js";
import { baseNameOf } from "../../declarations/file-names.js";
import { referenceOf } from "../../declarations/jsdoc-types.js";
import { assignmentIn, pathOf } from "../../declarations/syntax.js";
import { surround } from "../../jsdoc/edits.js";
import { rootOf } from "../../jsdoc/members/member-tree.js";
import { textOf } from "../../jsdoc/span.js";
import { isDefinition, isTypedForGeneratorsOnly, type Tag } from "../../jsdoc/tag.js";
import type { NamedType } from "../../jsdoc/types/nodes.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import { fits } from "../../lint/code/applicability.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { builtInOf, isTypeKeyword } from "../../resolve/built-ins.js";
import { likelyCandidatesOf } from "../../resolve/look-up.js";
import { type Nature, natureOf } from "../../resolve/nature.js";
import type { Report } from "./messages.js";

/** Names that TypeScript 6 takes for `typeof name`, or for the instances of the class that they hold. */
export function* findValuesAsTypes(
  block: LintedBlock,
  type: TagType,
  symbols: FileSymbols,
): Generator<Report> {
  const { resolver } = symbols;
  const scope = symbols.scopeOf(block);
  for (const node of type.nodes) {
    if (node.kind !== "name" || node.isTypeof || node.segments.some(({ isQuoted }) => isQuoted)) continue;
    const root = node.specifier === undefined ? node.segments[0]?.text : undefined;
    if (
      root !== undefined &&
      (!scope.lookUp(root) ||
        isTypeKeyword(root) ||
        root === "array" ||
        root === "promise" ||
        builtInOf(root) ||
        type.syntax.boundNames.has(root))
    ) {
      continue;
    }
    // A local value does not hide a type of the same name further out.
    const isAtTop = root !== undefined && resolver.modules.own.scope.lookUp(root) !== undefined;
    const nature = natureOf(referenceOf(node, scope), resolver);
    if (
      !isValue(nature) ||
      (isAtTop && !isValue(natureOf(referenceOf(node, resolver.modules.own.scope), resolver)))
    ) {
      continue;
    }
    if (
      root !== undefined &&
      [...likelyCandidatesOf(resolver, root, { scope }, "type")].some(({ reach }) => reach === "global")
    ) {
      continue;
    }

    const name = textOf(block.source, node);
    const asTypeof = surround(node, "typeof ", "");
    const finding = { at: node, messageId: "valueAsType", data: { name } } as const;
    if (node.typeArguments) yield finding;
    else if (nature === "value") {
      const suggestion = { messageId: "write", data: { text: `typeof ${name}` }, fix: asTypeof } as const;
      yield mayMeanType(block, node, symbols)
        ? { ...finding, suggest: [suggestion] }
        : { ...finding, fix: asTypeof };
    } else {
      const suggest = [
        {
          messageId: "write",
          data: { text: `InstanceType<typeof ${name}>` },
          fix: surround(node, "InstanceType<typeof ", ">"),
        },
        { messageId: "write", data: { text: `typeof ${name}` }, fix: asTypeof },
      ] as const;
      yield { ...finding, suggest };
    }
  }
}

/**
 * Whether a type of the same name may be meant: a class that the imported module exports, or one that the
 * file has yet to import.
 */
function mayMeanType(block: LintedBlock, node: NamedType, symbols: FileSymbols): boolean {
  const { resolver } = symbols;
  const reference = referenceOf(node, symbols.scopeOf(block));
  const name = node.segments.at(-1)?.text ?? block.find("typedef")?.name?.text ?? "";
  // A plain word such as `label` is informal, and the function of that name a coincidence.
  const isFunctionName = resolver
    .unalias(resolver.resolve(reference))
    .some(({ holds }) => holds === "function");
  if (isFunctionName && reference.path.length === 1 && /^\p{Ll}+$/u.test(name)) return true;
  const stem = baseNameOf(node.specifier ?? "");
  const exportsType = [name, stem, "default"].some((member) =>
    ["type", "typeAndValue"].includes(
      natureOf({ ...reference, path: [...reference.path, member] }, resolver),
    ),
  );
  const elsewhere = likelyCandidatesOf(
    resolver,
    name,
    { scope: new Scope(resolver.modules.own.file) },
    "type",
  );
  const isType = ({ kind, isTypeOnly }: Declaration): boolean => isTypeOnly || kind === "class";
  return (
    exportsType ||
    [...elsewhere].some(({ reach, declarations }) => reach === "project" && declarations().some(isType))
  );
}

function isValue(nature: Nature): boolean {
  return nature === "value" || nature === "constructibleValue";
}

/**
 * The types that TypeScript 7 resolves. Heritage tags name values by design, and a tag that applies to
 * nothing is never read.
 */
export function resolvedTypesOf(block: LintedBlock): TagType[] {
  const { host } = block;
  const assignment = assignmentIn(host.node);
  const onPrototype = !!assignment && pathOf(assignment.left)?.includes("prototype");
  const isResolved = (tag: Tag): boolean => {
    if (
      tag.inCode ||
      isTypedForGeneratorsOnly(tag) ||
      ["extends", "implements", "throws", "enum"].includes(tag.kind)
    ) {
      return false;
    }
    const root = rootOf(block.members, tag);
    return (
      isDefinition(root) || (root.kind !== "property" && !host.obstacle && !onPrototype && fits(root, host))
    );
  };
  return block.tags.filter(isResolved).flatMap(({ type }) => type ?? []);
}
