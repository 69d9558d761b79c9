import { isFunction, type Node } from "../../declarations/syntax.js";
import { atWordOf, isAtWord } from "../../jsdoc/at-words.js";
import { surround } from "../../jsdoc/edits.js";
import { textOf } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { isFileHeader } from "../../jsdoc/typing-tags.js";
import { isAdjacent } from "../../lint/code/host.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { excerpt } from "../../lint/reporting.js";
import type { Report } from "./messages.js";

/** The tags whose text an editor shows as the description of something. */
const DESCRIBING_TITLES = new Set([
  "param",
  "returns",
  "return",
  "remarks",
  "deprecated",
  "typeParam",
  "throws",
]);
const PACKAGE_NAME = /^@[a-z][\w-]*\/[\w./-]*\w$/;
const PLAIN_WORD = /^@[a-z][\w-]+$/i;
const ENDS_IN_WORD = /(?:^|[^@\w])\p{L}+,? $/u;
const SENTENCE_GOES_ON = /^,? \p{Ll}/u;

/** TypeScript takes `@acme/cli` in a sentence for a tag, and editors end the description before it. */
export function findCutDescriptions(block: LintedBlock, hasMemberRule: boolean): Report[] {
  const { source, tags } = block;
  const words = [...describingAtWordsOf(block)];
  if (words.length === 0 || !isShownByEditors(block)) return [];
  // An at-word between `@property` tags also ends their list. `no-detached-members` reports that greater loss.
  const lastMember = tags.findLast(({ kind }) => kind === "param" || kind === "property")?.index ?? 0;
  const enders = new Set(hasMemberRule ? block.members.endOf.values() : []);
  if (words.some((tag) => enders.has(tag) && tag.index < lastMember)) return [];

  return words.map((tag) => {
    const at = atWordOf(source, tag);
    return {
      at,
      messageId: "cutsDescription",
      data: { word: excerpt(textOf(source, at)) },
      fix: surround(at, "`", "`"),
    };
  });
}

function* describingAtWordsOf({ source, tags, links }: LintedBlock): Generator<Tag> {
  let owner: Tag | undefined;
  let nextLink = 0;
  for (const tag of tags) {
    if (tag.inCode) continue;
    if (!isAtWord(source, tag)) owner = tag;
    if (owner === tag || (owner && !DESCRIBING_TITLES.has(owner.title.text))) continue;
    while ((links[nextLink]?.end ?? Infinity) <= tag.start) nextLink++;
    if ((links[nextLink]?.start ?? Infinity) < tag.start) continue;

    const at = atWordOf(source, tag);
    const word = textOf(source, at);
    const isInSentence =
      tag.followsProse &&
      ENDS_IN_WORD.test(source.slice(Math.max(tag.line.start, at.start - 40), at.start)) &&
      SENTENCE_GOES_ON.test(source.slice(at.end, at.end + 4));
    if (PACKAGE_NAME.test(word) || (PLAIN_WORD.test(word) && isInSentence)) yield tag;
  }
}

function isShownByEditors(block: LintedBlock): boolean {
  const { node, path, obstacle } = block.host;
  const isLocal = path.some((outer) => isFunction(outer) && outer.range[0] < block.start);
  return (
    !!node &&
    !obstacle &&
    !isLocal &&
    declaresSymbol(node) &&
    !isFileHeader(block) &&
    isAdjacent(block.source, block.host)
  );
}

/** An editor has nothing to show the comment for above an import, a list of exports, a call or a loop. */
function declaresSymbol(node: Node): boolean {
  switch (node.type) {
    case "ExportAllDeclaration":
      return !!node.exported;
    case "ExportNamedDeclaration":
      return !!node.declaration;
    case "ExpressionStatement":
      return node.expression.type === "AssignmentExpression" || node.expression.type === "MemberExpression";
    default:
      return node.type !== "ImportDeclaration" && !node.type.endsWith("Statement");
  }
}
