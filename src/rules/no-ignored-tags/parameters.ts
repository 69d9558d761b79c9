import { parametersOf } from "../../declarations/node-shapes.js";
import { isFunction, type Node } from "../../declarations/syntax.js";
import type { Edit } from "../../jsdoc/edits.js";
import { parentPathOf } from "../../jsdoc/members/member-tree.js";
import { renamePath } from "../../jsdoc/members/path-edits.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import { isReservedWord } from "../../jsdoc/reserved-words.js";
import { isDefinition, isIndentedUnderAnother, type Tag } from "../../jsdoc/tag.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import { keysOfPattern, parameterNameOf, readsArguments } from "../../lint/code/documented-code.js";
import { lostSubjectOf } from "../../lint/code/lost-subject.js";
import { startOf } from "../../lint/code/modifiers.js";
import { align, describesObject, signatureParametersOf } from "../../lint/code/signature-tags.js";
import {
  annotationOf,
  declarationOf,
  namesInSignature,
  overloadsOf,
  passedParametersOf,
  signaturesOf,
} from "../../lint/code/signatures.js";
import { isStub } from "../../lint/code/stubs.js";
import { documentsOtherCode } from "../../lint/code/subject.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { findUninherited } from "../../lint/names/inheritance.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { isTypeScriptFile } from "../../lint/readers.js";
import { compilerIf, didYouMean } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { once } from "../../once.js";
import { isSlipOf, sharesWord } from "../../spelling.js";
import { parameterWithKey } from "./flat-keys.js";
import type { Report } from "./messages.js";
import { mayStartDescription, missingName, startsDescription } from "./nameless.js";
import { unbracedTypeOf } from "./spelling.js";

/** Reports each `@param` that names no parameter. `reader` is absent in a TypeScript file. */
export function* findUnknownParameters(
  context: RuleContext,
  block: LintedBlock,
  reader: Dialect | undefined,
): Generator<Report> {
  if (!block.find("param") || block.host.obstacle) return;
  const signatures = signaturesOf(block.host);
  const [own] = signatures;
  if (!own) return;
  const parameters = passedParametersOf(own);
  const names = parameters.map(parameterNameOf);
  const tags = reader ? signatureParametersOf(block) : rootTagsOf(block);
  if (tags.every((tag, index) => rootNameOf(tag) === names[index])) return;

  const tagged = new Set(tags.map(rootNameOf));
  const untagged = names.filter((name): name is string => name !== undefined && !tagged.has(name));
  const unknownToAll = new Set(unknownAmong(tags, signatures, reader));
  const served = servedBy(context, block, signatures);
  const unknown = served.length < signatures.length ? unknownAmong(tags, served, reader) : [...unknownToAll];
  if (unknown.length === 0 || documentsOtherCode(block) || lostSubjectOf(context, block)) return;
  if (isFunction(own) && (reader ?? names.length === 0) && readsArguments(block.source, own)) return;

  const restIndex = parameters.at(-1)?.type === "RestElement" ? names.length - 1 : Infinity;
  const leavesSomeOut = once(() => mayLeaveOutParameters(context, block, own));
  const positions = new Map(tags.map((tag, index) => [tag, index]));
  const { counterparts, pairs } = align(tags, parameters);
  const paired = new Set(pairs.values());
  const freePatterns = parameters.filter(
    (one, index) => names[index] === undefined && one.type !== "RestElement" && !paired.has(one),
  );
  const keys = new Set(parameters.flatMap(keysOfPattern));
  // A generator shows such a block without its code, so the names in it are the public ones.
  const givesPublicNames =
    ((block.find("function") ?? block.find("name")) !== undefined && tags.length <= names.length) ||
    endsStackOfSignatures(context, block);

  for (const tag of unknown) {
    const name = rootNameOf(tag);
    const position = positions.get(tag) ?? 0;
    const isForRest =
      position === restIndex && position === tags.length - 1 && namesWholeRest(tag, names[position]);
    const near = nearNamesIn(context, name, () => untagged);
    // Tags past the start of a rest parameter spell out its elements, and those of a stub describe its overrides.
    const isProse =
      (position >= restIndex && near.length === 0 && !isForRest) ||
      (position >= names.length && leavesSomeOut());
    if (isProse || (tag.followsProse && !tag.type) || unbracedTypeOf(block, tag)) continue;

    const at = tag.name?.segments[0] ?? tag;
    const counterpart = counterparts.get(tag);
    const atPosition = counterpart && parameterNameOf(counterpart);
    if (keys.has(name)) {
      yield { at, costsOnly: "compiler", messageId: "destructuredKey", data: { name } };
    } else if (
      near.length === 0 &&
      freePatterns.some((pattern) =>
        isTagOfPattern(block, tag, pattern, untagged.length === 0 && unknown.length === 1),
      )
    ) {
      yield { at, messageId: "outOfPlace", data: { name } };
    } else if (near.length === 0 && untagged.length > 0 && startsDescription(block, tag)) {
      const inItsPlace = untagged.find((other) => other === names[position]);
      yield missingName(block, tag, tags.length === names.length ? inItsPlace : undefined);
    } else {
      const holder = parameterWithKey(context, block, own, name);
      const { choices, advice } = adviceFor(name, near, atPosition, holder);
      const rename = (to: string): Edit[] => renamePath(withMembers(block, tag), name, to);
      const isCertain = atPosition !== undefined && near.length === 1 && isPlainSlip(block, tag, atPosition);
      // An underscore marks a parameter as unused, and is no part of the name that callers see.
      const isUnderscored = atPosition === `_${name}`;
      const isIdiom =
        givesPublicNames ||
        isIndentedUnderAnother(block.source, block.tags, tag) ||
        // The code cannot call a parameter `class`, but its documentation can.
        (isReservedWord(name) && position < names.length) ||
        (!!reader && holder !== undefined);
      yield {
        at,
        costsOnly: compilerIf(isUnderscored || (isIdiom && !near.some((meant) => isSlipOf(name, meant)))),
        messageId: unknownToAll.has(tag) ? "noSuchParameter" : "notInOverload",
        data: { name, advice },
        ...(isCertain
          ? { fix: rename(atPosition) }
          : { suggest: choices.map((text) => ({ messageId: "write", data: { text }, fix: rename(text) })) }),
      };
    }
  }
}

/** Whether a tag is for a pattern that has none: it lists one of its keys, or nothing else is left for either. */
function isTagOfPattern(block: LintedBlock, tag: Tag, pattern: Node, isOnlyOneLeft: boolean): boolean {
  const keys = keysOfPattern(pattern);
  const listsKey = withMembers(block, tag).some(({ name }) => keys.includes(name?.segments[1]?.text ?? ""));
  return listsKey || (isOnlyOneLeft && describesObject(tag));
}

/**
 * The signatures that a block describes. A block above an overload describes that one, and those after it that have no
 * block. If no other overload has a block, it describes them all.
 */
function servedBy(context: RuleContext, { host }: LintedBlock, signatures: readonly Node[]): readonly Node[] {
  const { node } = host;
  const documented = overloadsOf(host).filter(
    (other) => fileOf(context).gapEndingAt(startOf(other))?.lastJsdoc,
  );
  if (!node || host.function?.body || documented.length === 0) return signatures;
  const end = documented.find(({ range }) => range[0] > node.range[0])?.range[0] ?? Infinity;
  return signatures.filter(
    (signature) =>
      signature.range[0] >= node.range[0] &&
      signature.range[0] < end &&
      !(isFunction(signature) && signature.body),
  );
}

/** `atPosition` is the parameter in the place of the tag, and `holder` one that has a key of the tag's name. */
function adviceFor(
  name: string,
  near: string[],
  atPosition: string | undefined,
  holder: string | undefined,
): { choices: string[]; advice: string } {
  const meaning = (choices: string[]): ReturnType<typeof adviceFor> => ({
    choices,
    advice: didYouMean(choices, "Correct the name or remove the tag."),
  });
  if (near.length > 0) return meaning(near);
  if (atPosition !== undefined && isRelated(name, atPosition)) return meaning([atPosition]);
  if (holder !== undefined && holder === (atPosition ?? holder)) return meaning([`${holder}.${name}`]);
  // That a parameter stands in the tag's place is true. That the tag means it is only a guess.
  return atPosition === undefined
    ? meaning([])
    : { choices: [atPosition], advice: `The parameter in its place is \`${atPosition}\`.` };
}

/** Like `err` and `error`, or `route` and `routeToRemove`. */
function isRelated(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a) || sharesWord(a, b);
}

/** One letter or the case is wrong, and the word cannot be the first of the description. */
function isPlainSlip(block: LintedBlock, tag: Tag, meant: string): boolean {
  const written = rootNameOf(tag);
  const nonLettersOf = (name: string): string => name.replace(/\p{L}/gu, "");
  return (
    isSlipOf(written, meant) &&
    nonLettersOf(written) === nonLettersOf(meant) &&
    !mayStartDescription(block, tag)
  );
}

/** Whether the block stands right under another with `@param` tags. Generators read each as one way to call the function. */
function endsStackOfSignatures(context: RuleContext, { comment: { gap, index } }: LintedBlock): boolean {
  const above = gap.comments[index - 1];
  const block = above?.isJsdoc ? fileOf(context).blockOf(above) : undefined;
  return !!block?.find("param") && !standsAlone(block) && !lostSubjectOf(context, block);
}

function unknownAmong(tags: readonly Tag[], signatures: readonly Node[], reader: Dialect | undefined): Tag[] {
  const paired = signatures.map((signature) => align(tags, passedParametersOf(signature)).pairs);
  const unpaired = tags.filter(
    (tag) => rootNameOf(tag) !== "this" && !paired.some((pairs) => pairs.has(tag)),
  );
  if (unpaired.length === 0) return [];
  if (reader === "typescript") {
    const elements = signatures
      .flatMap(passedParametersOf)
      .flatMap((one) => (one.type === "ArrayPattern" ? one.elements : []));
    const inner = new Set([
      ...signatures.flatMap(curriedParametersOf),
      ...elements.map((one) => one && parameterNameOf(one)),
    ]);
    return unpaired.filter((tag) => !inner.has(rootNameOf(tag)));
  }
  // Where only people read the tags, they may name what a pattern takes apart, and `_size` as `size`.
  const known = new Set(signatures.flatMap((signature) => [...namesInSignature(signature)]));
  return unpaired.filter((tag) => {
    const name = rootNameOf(tag);
    return ![name, `_${name}`, `${name}_`].some((spelling) => known.has(spelling));
  });
}

/** In a TypeScript file, `@param options.size` needs no `@param options`, and then stands for it. */
function rootTagsOf(block: LintedBlock): Tag[] {
  if (block.tags.some(isDefinition)) return signatureParametersOf(block);
  const roots = new Set(block.parameterNames);
  return block.tags.filter((tag) => {
    if (tag.kind !== "param" || !tag.name || tag.inCode) return false;
    const root = rootNameOf(tag);
    const isFirst = root !== "" && !roots.has(root);
    roots.add(root);
    return parentPathOf(tag.name.text) === undefined || isFirst;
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
