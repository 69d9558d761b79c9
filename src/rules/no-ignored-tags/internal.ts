import { isFunction } from "../../declarations/syntax.js";
import { remove } from "../../jsdoc/edits.js";
import { intendedDescriptiveTitle } from "../../jsdoc/misspelt-tags.js";
import { between, textOf } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf } from "../../lint/linted-file.js";
import { projectOf, realFileOf } from "../../lint/linted-project.js";
import type { Report } from "./messages.js";

const INTERNAL = /@internal/g;
/** Matches an `@internal` that is meant as text: in quotes, inside a longer word, or in the middle of a sentence. */
const IN_SENTENCE = /(?<=`)@internal|@internal[\w/-]|(?<=\p{L} )@internal(?=,? \p{Ll})/uy;

/** With `stripInternal`, the compiler searches the comments above a declaration for the bare text. */
export function* findStrayInternals(context: RuleContext): Generator<Report> {
  const { text: source } = context.sourceCode;
  if (!source.includes("@internal")) return;
  const file = fileOf(context);
  for (const gap of new Set(file.comments.map((comment) => comment.gap))) {
    const text = textOf(source, gap);
    const starts = [...text.matchAll(INTERNAL)].map(({ index }) => index);
    const isInSentence = (index: number): boolean => {
      IN_SENTENCE.lastIndex = index;
      return IN_SENTENCE.test(text);
    };
    const last = gap.comments.at(-1);
    if (!last || starts.length === 0 || !starts.every(isInSentence)) continue;
    const block = file.blockOf(last);
    // A misspelt `@internal` is meant to strip its declaration, and is a report of its own.
    if (block.tags.some((tag) => intendedDescriptiveTitle(source, tag) === "internal")) continue;
    const { node, path } = block.host;
    const isEmitted =
      node &&
      node.type !== "ImportDeclaration" &&
      !path.some((outer) => isFunction(outer) && outer.range[0] < gap.start);
    if (!isEmitted || !stripsInternal(context)) continue;
    for (const start of starts.map((index) => gap.start + index)) {
      yield {
        at: between(start, start + "@internal".length),
        messageId: "strayInternal",
        suggest: [
          { messageId: "write", data: { text: "internal" }, fix: [remove(between(start, start + 1))] },
        ],
      };
    }
  }
}

function stripsInternal(context: RuleContext): boolean {
  const {
    project: { tsconfigs },
    manifest,
  } = projectOf(context);
  const file = realFileOf(context);
  const builds = tsconfigs.inFolder(manifest.directory).filter(({ includes }) => includes(file));
  return [tsconfigs.of(file), ...builds].some((config) => config?.options.stripInternal === true);
}
