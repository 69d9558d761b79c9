import { Declaration } from "../../declarations/declaration.js";
import { annotationOfParameter } from "../../declarations/node-shapes.js";
import type { Node } from "../../declarations/syntax.js";
import { describeType } from "../../declarations/typescript-types.js";
import { replace } from "../../jsdoc/edits.js";
import { segmentOf } from "../../jsdoc/link-target.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import type { Tag } from "../../jsdoc/tag.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import { align, signatureParametersOf } from "../../lint/code/signature-tags.js";
import { passedParametersOf } from "../../lint/code/signatures.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean } from "../../lint/reporting.js";
import { append } from "../../multimap.js";
import { once } from "../../once.js";
import { followMembers } from "../../resolve/member-paths.js";
import { compareAll } from "./defaults.js";
import type { Report } from "./messages.js";
import { defaultOfTag } from "./stated-defaults.js";
import { TakenDefaults } from "./taken-defaults.js";

/** Holds the dotted tags of a block against the annotation of their parameter, and against the function's body. */
export function* checkMembers(
  context: RuleContext,
  block: LintedBlock,
  signatures: readonly Node[],
): Generator<Report | undefined> {
  const byRoot = new Map<string, Tag[]>();
  for (const tag of block.tags) {
    if (tag.kind === "param" && !tag.inCode && (tag.name?.segments.length ?? 0) > 1) {
      append(byRoot, rootNameOf(tag), tag);
    }
  }
  if (byRoot.size === 0) return;
  const roots = signatureParametersOf(block);
  const finders = signatures.map((signature) => parameterFinderOf(roots, passedParametersOf(signature)));
  for (const [root, tags] of byRoot) {
    const parameters = finders.flatMap((find) => find(root) ?? []);
    const [first] = parameters;
    if (!first) continue;
    if (wants(context, "noSuchKey")) yield* checkKeys(context, block, tags, parameters);
    if (signatures.length === 1) {
      yield* checkDefaults(context, tags, first);
    }
  }
}

/** In a TypeScript file `@param options.size` needs no `@param options`, and may then stand for a lone pattern. */
function parameterFinderOf(
  roots: readonly Tag[],
  parameters: readonly Node[],
): (name: string) => Node | undefined {
  const { pairs } = align(roots, parameters);
  const byName = new Map(parameters.map((parameter) => [parameterNameOf(parameter), parameter]));
  for (const [tag, parameter] of pairs) byName.set(rootNameOf(tag), parameter);
  const paired = new Set(pairs.values());
  const [pattern, other] = parameters.filter((one) => parameterNameOf(one) === undefined && !paired.has(one));
  return (name) => byName.get(name) ?? (other ? undefined : pattern);
}

/** For `[options.tries=3]`. */
function* checkDefaults(
  context: RuleContext,
  tags: readonly Tag[],
  parameter: Node,
): Generator<Report | undefined> {
  const { text: source } = context.sourceCode;
  const taken = once(() => new TakenDefaults(context, parameter));
  for (const tag of tags) {
    const [, key, deeper] = tag.name?.segments ?? [];
    const stated = key && !deeper && defaultOfTag(source, tag);
    if (stated) yield compareAll(context, stated, taken().of(key.text));
  }
}

/** Reports the keys that none of the annotations has. There is one parameter for each overload. */
function* checkKeys(
  context: RuleContext,
  block: LintedBlock,
  tags: readonly Tag[],
  parameters: readonly Node[],
): Generator<Report> {
  const annotations = parameters.flatMap((parameter) => annotationOfParameter(parameter) ?? []);
  const symbols = annotations.length === parameters.length ? symbolsOf(context) : undefined;
  if (!symbols) return;
  const { resolver } = symbols;
  const type = new Declaration("", "type");
  for (const { typeAnnotation } of annotations) describeType(type, typeAnnotation, symbols.scopeOf(block));

  for (const { name } of tags) {
    // The dot in `@param options.` only ends a sentence.
    if (!name || name.segments.some(({ isArray, text }) => isArray || text === "")) continue;
    const path = name.segments.slice(1).map((segment) => segmentOf(segment, "."));
    const verdict = followMembers(resolver, [type], path);
    // A name that a hyphen cuts short is a report of its own.
    if (verdict.status !== "missing" || block.source[verdict.segment.end] === "-") continue;
    const { segment, candidates, hasMembers } = verdict;
    // A type without members, such as `{}`, takes anything.
    if (!hasMembers) continue;
    const near = nearNamesIn(context, segment.text, candidates);
    yield {
      at: segment,
      messageId: "noSuchKey",
      data: {
        name: segment.text,
        owner: block.source.slice(name.start, segment.separatorStart),
        advice: didYouMean(near, "Correct the name or remove the tag."),
      },
      suggest: near.map((text) => ({ messageId: "write", data: { text }, fix: [replace(segment, text)] })),
    };
  }
}
