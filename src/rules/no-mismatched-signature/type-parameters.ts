import { WORD } from "../../jsdoc/characters.js";
import { forEachChild, typeParameterNameOf, typeParametersOf } from "../../declarations/node-shapes.js";
import { isClass, type Node } from "../../declarations/syntax.js";
import { replace } from "../../jsdoc/edits.js";
import { textOf, type Word } from "../../jsdoc/span.js";
import type { TypeParameter } from "../../jsdoc/tag.js";
import { describeCode } from "../../lint/code/documented-code.js";
import { annotationOf, declarationOf, signaturesOf } from "../../lint/code/signatures.js";
import { isStub } from "../../lint/code/stubs.js";
import { declaredTypeParametersOf, documentedTypeParametersOf } from "../../lint/code/type-parameters.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import type { Report } from "./messages.js";

/** In TypeScript the tag describes a type parameter of the code. In JavaScript it declares one. */
export function checkTypeParameters(
  context: RuleContext,
  block: LintedBlock,
  reader: Dialect | undefined,
): Report[] {
  if (!reader) return findUnknown(context, block, documentedTypeParametersOf(block));
  const tags = block.tags.filter(({ inCode, followsProse }) => !inCode && !followsProse);
  return reader === "typescript"
    ? findUnused(
        block,
        tags.flatMap(({ typeParameters }) => typeParameters),
      )
    : [];
}

function findUnknown(context: RuleContext, block: LintedBlock, names: readonly Word[]): Report[] {
  const { host } = block;
  const declaration = declarationOf(host);
  const signatures = signaturesOf(host);
  const isNamedType =
    isClass(host.value) ||
    declaration?.type === "TSInterfaceDeclaration" ||
    declaration?.type === "TSTypeAliasDeclaration";
  // A variable may get type parameters from a value or a type that cannot be seen.
  if (!declaration || !(isNamedType || signatures.length > 0)) return [];
  if (
    declaration.type !== "TSTypeAliasDeclaration" &&
    annotationOf(declaration)?.type === "TSTypeReference"
  ) {
    return [];
  }

  const own = declaredTypeParametersOf(host);
  // One tag may describe a numbered family, as `R` does for `R1` and `R2`.
  const isFamily = (text: string): boolean =>
    own.filter((name) => name.replace(/\d+$/, "") === text).length > 1;
  const unknown = names.filter(({ text }) => !own.includes(text) && !isFamily(text));
  if (unknown.length === 0) return [];
  // A constructor describes those of its class, and an interface may describe those of its methods.
  const related = new Set([
    ...host.path.flatMap(typeParametersOf).map(typeParameterNameOf),
    ...[declaration, ...signatures].flatMap(namesDeclaredIn),
  ]);
  const tagged = new Set(names.map(({ text }) => text));
  const untagged = [...new Set(own)].filter((name) => !tagged.has(name));
  return unknown
    .filter(({ text }) => !related.has(text))
    .map((at) => {
      const near = nearNamesIn(context, at.text, () => untagged);
      const isOnlyDifference = unknown.length === 1 && untagged.length === 1;
      const isInItsPlace = isOnlyDifference && own[names.indexOf(at)] === untagged[0];
      const choices = near.length === 0 && isInItsPlace ? untagged : near;
      const otherwise = untagged.length > 0 ? "Correct the name or remove the tag." : "Remove the tag.";
      return {
        at,
        messageId: "noSuchTypeParameter",
        data: { name: at.text, advice: didYouMean(choices, otherwise) },
        suggest: choices.map((text) => ({ messageId: "write", data: { text }, fix: [replace(at, text)] })),
      };
    });
}

function namesDeclaredIn(root: Node): string[] {
  const names: string[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "TSTypeParameter") names.push(typeParameterNameOf(node));
    forEachChild(node, {}, (child) => child.type !== "BlockStatement" && pending.push(child));
  }
  return names;
}

/** A class or a typedef may have a type parameter only to tell its instances apart, and a function may not. */
function findUnused(block: LintedBlock, declared: readonly TypeParameter[]): Report[] {
  const { source, host } = block;
  if (
    !host.function ||
    block.find("type") ||
    isStub(block, host.function) ||
    host.comment.gap.comments.length > 1
  ) {
    return [];
  }
  const inTypes = new Set(
    block.tags
      .flatMap(({ type, typeParameters }) => [type, ...typeParameters.map((parameter) => parameter.default)])
      .flatMap((type) => type?.text.match(WORD) ?? []),
  );
  const unused = declared.filter(({ name }) => !inTypes.has(name.text));
  if (unused.length === 0 || describeCode(block, host).isClassLike()) return [];
  // A type that could not be read may hold the name too.
  const elsewhere = [
    ...block.tags.filter(({ kind }) => kind !== "template").map((other) => textOf(source, other)),
    source.slice(...host.function.range),
  ];
  const words = new Set(elsewhere.flatMap((text) => text.match(WORD) ?? []));
  return unused
    .filter(({ name }) => !words.has(name.text))
    .map(({ name }) => ({ at: name, messageId: "unusedTemplate", data: { name: name.text } }));
}
