import { Declaration } from "../../declarations/declaration.js";
import { annotationOfParameter } from "../../declarations/node-shapes.js";
import { isFunction, type Node } from "../../declarations/syntax.js";
import { describeType } from "../../declarations/typescript-types.js";
import { replace } from "../../jsdoc/edits.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean } from "../../lint/reporting.js";
import { followMembers } from "../../resolve/member-paths.js";
import { compareAll } from "./defaults.js";
import type { Report } from "./messages.js";
import { defaultOfTag } from "./stated-defaults.js";
import { takenDefaultsOf } from "./taken-defaults.js";

/** Holds `[options.tries=3]` against what the body of the function falls back on. */
export function checkMemberDefault(
  context: RuleContext,
  tag: Tag,
  signature: Node,
  parameter: Node,
): Report | undefined {
  const { text: source } = context.sourceCode;
  const [, key, deeper] = tag.name?.segments ?? [];
  const stated = key && !deeper && defaultOfTag(source, tag);
  if (!stated || !isFunction(signature)) return undefined;
  const taken = takenDefaultsOf(signature, parameter, key.text);
  return compareAll(
    context,
    stated,
    taken.map((value) => [source, value]),
  );
}

/** Reports a dotted tag whose key none of the annotations has. There is one parameter for each overload. */
export function checkMemberName(
  context: RuleContext,
  block: LintedBlock,
  tag: Tag,
  parameters: readonly Node[],
): Report | undefined {
  const annotations = parameters.map(annotationOfParameter);
  const symbols = annotations.every((one) => one !== undefined) ? symbolsOf(context) : undefined;
  const segments = tag.name?.segments ?? [];
  if (!symbols || segments.some(({ isArray }) => isArray)) return undefined;
  const type = new Declaration("", "type");
  for (const annotation of annotations) {
    if (annotation) describeType(type, annotation.typeAnnotation, symbols.scopeOf(block));
  }
  const path = segments
    .slice(1)
    .map((segment) => ({ ...segment, separator: "." as const, separatorStart: segment.start - 1 }));
  const verdict = followMembers(symbols.resolver, [type], path);
  // A name that a hyphen cuts short is a report of its own.
  if (verdict.status !== "missing" || block.source[verdict.segment.end] === "-") return undefined;

  const { segment } = verdict;
  const keys = [...verdict.candidates()];
  // A type without members, such as `{}`, takes anything.
  if (keys.length === 0) return undefined;
  const near = nearNamesIn(context, segment.text, () => keys);
  const owner = block.source.slice(tag.name?.start, segment.separatorStart);
  return {
    at: segment,
    messageId: "noSuchKey",
    data: { name: segment.text, owner, advice: didYouMean(near, "Correct the name or remove the tag.") },
    suggest: near.map((text) => ({ messageId: "write", data: { text }, fix: [replace(segment, text)] })),
  };
}
