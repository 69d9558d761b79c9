import type { Node } from "../../declarations/syntax.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import type { Tag } from "../../jsdoc/tag.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import { align, signatureParametersOf } from "../../lint/code/signature-tags.js";
import { passedParametersOf } from "../../lint/code/signatures.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { append } from "../../multimap.js";
import { once } from "../../once.js";
import { compareAll } from "./defaults.js";
import { checkKeys } from "./keys.js";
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
    const stated = key && key.form !== "variable" && !deeper && defaultOfTag(source, tag);
    if (stated) yield compareAll(context, stated, taken().of(key.text));
  }
}
