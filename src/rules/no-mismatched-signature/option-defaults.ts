import { Declaration, Scope } from "../../declarations/declaration.js";
import { describeJsdocType } from "../../declarations/jsdoc-types.js";
import { annotationOfParameter } from "../../declarations/node-shapes.js";
import { isFunction, keyNameOf, type Node } from "../../declarations/syntax.js";
import { describeType } from "../../declarations/typescript-types.js";
import type { Tag } from "../../jsdoc/tag.js";
import { align, signatureParametersOf } from "../../lint/code/signature-tags.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { compareAll } from "./defaults.js";
import type { Report } from "./messages.js";
import { defaultOfBlock, defaultOfTag, type StatedDefault } from "./stated-defaults.js";
import { TakenDefaults } from "./taken-defaults.js";

/** Holds the defaults that an options type documents against the functions of its file that take that type. */
export function* checkOptionDefaults(
  context: RuleContext,
  block: LintedBlock,
): Generator<Report | undefined> {
  const stated = defaultOfBlock(block);
  const node = stated && !block.host.obstacle ? block.host.node : undefined;
  if (node?.type === "TSPropertySignature" && node.optional) {
    yield checkOption(context, ownerOf(node), keyNameOf(node.key, node.computed), stated);
  }
  let typedef: string | undefined;
  for (const tag of block.find("typedef") ? block.tags : []) {
    // A namepath such as `Door~Options` cannot be followed to its users.
    if (tag.kind === "typedef") {
      typedef = /[~#]/.test(block.source.charAt(tag.name?.end ?? 0)) ? undefined : tag.name?.text;
    }
    if (tag.kind === "property" && tag.name?.segments.length === 1 && !tag.inCode) {
      yield checkOption(context, typedef, tag.name.text, defaultOfTag(block.source, tag));
    }
  }
}

/** The name of the interface or type alias that has this very member, or else what its type annotates. */
function ownerOf(member: Node): Node | string | undefined {
  let type = member.parent;
  while (type?.parent?.type === "TSIntersectionType") type = type.parent;
  const owner = type?.parent;
  if (owner?.type === "TSInterfaceDeclaration" || owner?.type === "TSTypeAliasDeclaration") {
    return owner.id.name;
  }
  return owner?.type === "TSTypeAnnotation" ? owner.parent : undefined;
}

function checkOption(
  context: RuleContext,
  owner: Node | string | undefined,
  key: string | undefined,
  stated: StatedDefault | undefined,
): Report | undefined {
  if (owner === undefined || key === undefined || !stated) return undefined;
  const taken =
    typeof owner === "string" ? takenByUsers(context, owner, key) : takenBy(context, owner).of(key);
  return compareAll(context, stated, taken);
}

function takenBy(context: RuleContext, annotated: Node): TakenDefaults {
  const parameter = annotated.parent?.type === "AssignmentPattern" ? annotated.parent : annotated;
  return fileOf(context).memo(
    `defaults at ${parameter.range[0]}`,
    () => new TakenDefaults(context, parameter),
  );
}

/** An heir of the type counts too, unless it declares the member anew. */
function takenByUsers(context: RuleContext, typeName: string, key: string): Node[] {
  const parameters = parametersInFile(context).filter(({ defaults }) => defaults.has(key));
  const resolver = parameters.length > 0 ? symbolsOf(context)?.resolver : undefined;
  if (!resolver) return [];
  const { scope } = resolver.modules.own;
  const documented = resolver.findMember(scope.names?.get(typeName) ?? [], key).found;
  return parameters
    .filter(({ parameter }) =>
      resolver
        .findMember([typeOf(context, parameter, scope)], key)
        .found.some((one) => documented.includes(one)),
    )
    .flatMap(({ defaults }) => defaults.of(key));
}

function parametersInFile(context: RuleContext): { parameter: Node; defaults: TakenDefaults }[] {
  return fileOf(context).memo("parameters with defaults", () =>
    (context.sourceCode.scopeManager?.scopes ?? [])
      .flatMap(({ type, block }): Node[] => (type === "function" && isFunction(block) ? block.params : []))
      .map((parameter) => ({ parameter, defaults: takenBy(context, parameter) })),
  );
}

/** The type of a parameter, by its annotation or its `@param`. */
function typeOf(context: RuleContext, parameter: Node, scope: Scope): Declaration {
  const type = new Declaration("", "type");
  const annotation = annotationOfParameter(parameter);
  if (annotation) describeType(type, annotation.typeAnnotation, scope);
  else describeJsdocType(type, tagsByParameter(context).get(parameter)?.type?.root, scope);
  return type;
}

function tagsByParameter(context: RuleContext): Map<Node, Tag> {
  const file = fileOf(context);
  return file.memo("tags by parameter", () => {
    const pairs = file.blocks.flatMap((block) => [
      ...align(signatureParametersOf(block), block.host.function?.params ?? []).pairs,
    ]);
    return new Map(pairs.map(([tag, parameter]) => [parameter, tag]));
  });
}
