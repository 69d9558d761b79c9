import { parametersOf } from "../../declarations/node-shapes.js";
import { isClass, isFunction, type Node } from "../../declarations/syntax.js";
import type { Edit } from "../../jsdoc/edits.js";
import { parentPathOf } from "../../jsdoc/members/member-tree.js";
import { renamePath } from "../../jsdoc/members/path-edits.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import { isDefinition, type Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import { isTypeScriptFile } from "../../lint/dialect.js";
import { symbolsOf } from "../../lint/file-symbols.js";
import { findUninherited } from "../../lint/inheritance.js";
import { parameterNameOf, readsArguments } from "../../lint/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { didYouMean } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { pairWithParameters, signatureParametersOf } from "../../lint/signature-tags.js";
import {
  annotationOf,
  declarationOf,
  namesInSignature,
  passedParametersOf,
  signaturesOf,
} from "../../lint/signatures.js";
import { isStub } from "../../lint/stubs.js";
import { documentsOtherCode, lostFunctionOf } from "../../lint/subject.js";
import { once } from "../../once.js";
import { nearNames } from "../../spelling.js";
import type { Report } from "./messages.js";
import { missingName, startsDescription } from "./nameless.js";
import { unbracedTypeOf } from "./spelling.js";

/** Among more names than this, an unrelated one is no help as a suggestion. */
const MAX_GUESSES = 3;

/** `reader` is absent in a TypeScript file. */
export function* findUnknownParameters(
  context: RuleContext,
  block: LintedBlock,
  reader: Dialect | undefined,
): Generator<Report> {
  if (!block.find("param") || block.host.obstacle) return;
  const signatures = signaturesOf(block.host);
  const [own] = signatures;
  // TypeScript takes no `@param` from a class, which is a report of its own.
  if (!own || (reader === "typescript" && isClass(block.host.value))) return;
  const parameters = passedParametersOf(own);
  const names = parameters.map(parameterNameOf);
  const tags = reader ? signatureParametersOf(block) : rootTagsOf(block);
  if (tags.every((tag, index) => rootNameOf(tag) === names[index])) return;

  const tagged = new Set(tags.map(rootNameOf));
  const untagged = names.filter((name): name is string => name !== undefined && !tagged.has(name));
  const unknown = unknownAmong(tags, signatures, untagged, reader);
  if (unknown.length === 0 || documentsOtherCode(block) || lostFunctionOf(block)) return;
  if (isFunction(own) && (reader ?? names.length === 0) && readsArguments(block.source, own)) return;

  const restIndex = parameters.at(-1)?.type === "RestElement" ? names.length - 1 : Infinity;
  const leavesSomeOut = once(() => mayLeaveOutParameters(context, block, own));
  const positions = new Map(tags.map((tag, index) => [tag, index]));
  for (const tag of unknown) {
    const name = rootNameOf(tag);
    const position = positions.get(tag) ?? 0;
    const isForRest =
      position === restIndex && position === tags.length - 1 && namesWholeRest(tag, names[position]);
    const near = nearNames(name, untagged);
    // Tags past the start of a rest parameter spell out its elements, and those of a stub describe its overrides.
    const isProse =
      (position >= restIndex && near.length === 0 && !isForRest) ||
      (position >= names.length && leavesSomeOut());
    if (isProse || (tag.followsProse && !tag.type) || unbracedTypeOf(block, tag)) continue;
    if (near.length === 0 && untagged.length > 0 && startsDescription(block, tag)) {
      yield missingName(block, tag, untagged, names[position]);
      continue;
    }

    const isGuessable = unknown.length <= MAX_GUESSES && untagged.length <= MAX_GUESSES;
    const atPosition = untagged.filter((other) => other === names[position]);
    const choices = [near, atPosition, isGuessable ? untagged : []].find(({ length }) => length > 0) ?? [];
    const finding = {
      at: tag.name?.segments[0] ?? tag,
      messageId: "noSuchParameter",
      data: { name, advice: didYouMean(choices, "Correct the name or remove the tag.") },
    } as const;
    const rename = (to: string): Edit[] => renamePath(withMembers(block, tag), name, to);
    const [nearest] = near;
    yield nearest !== undefined && near.length === 1 && unknown.length === 1 && names[position] === nearest
      ? { ...finding, fix: rename(nearest) }
      : {
          ...finding,
          suggest: choices.map((text) => ({ messageId: "write", data: { text }, fix: rename(text) })),
        };
  }
}

function unknownAmong(
  tags: readonly Tag[],
  signatures: readonly Node[],
  untagged: readonly string[],
  reader: Dialect | undefined,
): Tag[] {
  const paired = signatures.map((signature) => pairWithParameters(tags, passedParametersOf(signature)));
  const unpaired = tags.filter(
    (tag) => rootNameOf(tag) !== "this" && !paired.some((pairs) => pairs.has(tag)),
  );
  if (unpaired.length === 0) return [];
  if (reader === "typescript") {
    const curried = new Set(signatures.flatMap(curriedParametersOf));
    return unpaired.filter((tag) => !curried.has(rootNameOf(tag)));
  }

  // Where only people read the tags, they may name what a pattern takes apart, and `_size` as `size`.
  const known = new Set(signatures.flatMap((signature) => [...namesInSignature(signature)]));
  const isFreePattern = (parameter: Node): boolean =>
    parameterNameOf(parameter) === undefined &&
    !paired.some((pairs) => [...pairs.values()].includes(parameter));
  let freePatterns = signatures.flatMap(passedParametersOf).filter(isFreePattern).length;
  return unpaired.filter((tag) => {
    const name = rootNameOf(tag);
    if (known.has(name) || known.has(`_${name}`)) return false;
    return nearNames(name, untagged).length > 0 || freePatterns-- <= 0;
  });
}

/** In a TypeScript file, `@param options.size` needs no `@param options`, and then stands for it. */
function rootTagsOf(block: LintedBlock): Tag[] {
  if (block.tags.some(isDefinition)) return signatureParametersOf(block);
  const roots = new Set(block.parameterNames);
  return block.tags.filter((tag) => {
    if (tag.kind !== "param" || !tag.name || tag.inCode) return false;
    const root = rootNameOf(tag);
    return parentPathOf(tag.name.text) === undefined || (root !== "" && roots.size < roots.add(root).size);
  });
}

/** Whether the one tag at a rest parameter is for all of it, rather than for its first element. */
function namesWholeRest(tag: Tag, restName = ""): boolean {
  return (
    (restName !== "" && rootNameOf(tag).startsWith(restName)) || tag.type?.text.startsWith("...") === true
  );
}

function withMembers(block: LintedBlock, tag: Tag): Tag[] {
  if (tag.name?.segments.length === 1) return [tag, ...block.intent.descendantsOf(tag)];
  return block.tags.filter((other) => other.kind === "param" && rootNameOf(other) === rootNameOf(tag));
}

/** In `(a) => (b) => …`, people document `b` with `a`. */
function curriedParametersOf(signature: Node): (string | undefined)[] {
  const body = isFunction(signature) ? signature.body : undefined;
  return body && isFunction(body)
    ? [...parametersOf(body).map(parameterNameOf), ...curriedParametersOf(body)]
    : [];
}

/** Whether the tags may describe more than the function takes: its overrides, its base, its type or its result. */
function mayLeaveOutParameters(context: RuleContext, block: LintedBlock, signature: Node): boolean {
  if (!isFunction(signature)) return false;
  const { source, host } = block;
  const { parent, range, body } = signature;
  const mayOverride = (): boolean => {
    const symbols =
      parent.type === "MethodDefinition" && parent.kind === "method" ? symbolsOf(context) : undefined;
    return !!symbols && !findUninherited(symbols, parent);
  };
  return (
    // In TypeScript, callers cannot pass what a plain function leaves out.
    (isStub(block, signature) && !(isTypeScriptFile(context) && signature.type === "FunctionDeclaration")) ||
    source.slice(range[0], body?.range[0] ?? range[1]).includes("/*") ||
    (block.find("type") ?? annotationOf(declarationOf(host))) !== undefined ||
    ("kind" in parent && parent.kind === "get") ||
    mayOverride()
  );
}
