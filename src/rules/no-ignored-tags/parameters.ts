import { remove, type Edit } from "../../jsdoc/edits.js";
import { renamePath } from "../../jsdoc/members/path-edits.js";
import { between } from "../../jsdoc/span.js";
import { headerOf, isDefinition, labelOf, type Tag } from "../../jsdoc/tag.js";
import { namesOwnSubject } from "../../jsdoc/typing-tags.js";
import { parameterNameOf, readsArguments } from "../../lint/documented-code.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { nearNames } from "../../spelling.js";
import { isFunction, type FunctionNode } from "../../declarations/syntax.js";
import type { Report } from "./messages.js";
import { unbracedTypeOf } from "./spelling.js";

/** Among more names than this, an unrelated one is no help as a suggestion. */
const MAX_GUESSES = 3;

/** The undotted `@param` tags that are written for the documented function. */
export function signatureParametersOf(block: LintedBlock): Tag[] {
  const hasDefinition = block.tags.some(isDefinition);
  return block.tags.filter(
    (tag) =>
      tag.kind === "param" &&
      tag.name?.segments.length === 1 &&
      !tag.inCode &&
      (!hasDefinition || block.intent.placements.get(tag)?.subject === "signature"),
  );
}

export function findUnknownParameters(block: LintedBlock): Report[] {
  if (!block.find("param")) return [];
  const { function: documented, obstacle } = block.host;
  if (!documented || obstacle) return [];
  const tags = signatureParametersOf(block);
  const names = documented.params.map(parameterNameOf);
  if (tags.every(({ name }, index) => name?.text === names[index])) return [];

  const declared = new Set(names);
  const restIndex = documented.params.at(-1)?.type === "RestElement" ? names.length - 1 : Infinity;
  // A pattern takes the tag at its position, whatever its name.
  const unknown = tags.filter(
    ({ name }, index) => !declared.has(name?.text) && !(index < names.length && names[index] === undefined),
  );
  if (unknown.length === 0 || namesOwnSubject(block) || readsArguments(block.source, documented)) return [];

  const tagged = new Set(tags.map(({ name }) => name?.text));
  const untagged = names.filter((name): name is string => name !== undefined && !tagged.has(name));
  const positions = new Map(tags.map((tag, index) => [tag, index]));
  const curried = new Set(curriedParametersOf(documented));
  const isStub = isPlaceholder(block, documented);
  const findings: Report[] = [];
  for (const tag of unknown) {
    const name = tag.name?.text ?? "";
    const position = positions.get(tag) ?? 0;
    const near = nearNames(name, untagged);
    // Tags past the start of a rest parameter spell out its elements, and those of a stub describe its overrides.
    const isProse = (position >= restIndex && near.length === 0) || (isStub && position >= names.length);
    if (
      isProse ||
      name === "this" ||
      curried.has(name) ||
      (tag.followsProse && !tag.type) ||
      unbracedTypeOf(block, tag)
    ) {
      continue;
    }

    const rename = (to: string): Edit[] => renamePath([tag, ...block.intent.descendantsOf(tag)], name, to);
    const finding = { at: tag.name ?? tag, messageId: "noSuchParameter", data: { name } } as const;
    const [nearest] = near;
    const isCertain =
      nearest !== undefined && near.length === 1 && unknown.length === 1 && names[position] === nearest;
    const isGuessable = unknown.length <= MAX_GUESSES && untagged.length <= MAX_GUESSES;
    const choices = near.length > 0 || !isGuessable ? near : untagged;
    findings.push(
      isCertain
        ? { ...finding, fix: rename(nearest) }
        : {
            ...finding,
            suggest: choices.map((text) => ({ messageId: "write", data: { text }, fix: rename(text) })),
          },
    );
  }
  return findings;
}

/** In `(a) => (b) => …`, people document `b` with `a`. */
function curriedParametersOf({ body }: FunctionNode): (string | undefined)[] {
  return body && isFunction(body) ? [...body.params.map(parameterNameOf), ...curriedParametersOf(body)] : [];
}

/** Whether a function leaves out parameters on purpose: it is abstract, empty, or has them in a comment. */
function isPlaceholder({ source, tags }: LintedBlock, { body, range }: FunctionNode): boolean {
  const statements = body?.type === "BlockStatement" ? body.body : undefined;
  return (
    tags.some(({ title }) => ["abstract", "virtual", "override"].includes(title.text)) ||
    (statements !== undefined &&
      statements.length <= 1 &&
      (statements[0]?.type ?? "ThrowStatement") === "ThrowStatement") ||
    source.slice(range[0], body?.range[0]).includes("/*")
  );
}

/** On a function declaration or a method, a `@type` before the other tags replaces them on 6 and 7 alike. */
export function findOverriddenTags(block: LintedBlock): Report[] {
  const typeTag = block.find("type");
  if (!typeTag?.type || block.tags.length < 2 || block.tags.some(isDefinition)) return [];
  const { function: documented, obstacle } = block.host;
  if (!documented || obstacle || /^!?(?:[fF]unction|any|\*)$/.test(typeTag.type.text) || !typeTag.type.root) {
    return [];
  }
  const { parent } = documented;
  const isMethod =
    parent.type === "MethodDefinition"
      ? parent.kind === "method"
      : parent.type === "Property" && parent.method;
  if (documented.type !== "FunctionDeclaration" && !isMethod) return [];

  const names = new Set(documented.params.map(parameterNameOf));
  const findings: Report[] = [];
  for (const tag of block.tags.slice(typeTag.index + 1)) {
    const isOverridden = tag.kind === "returns" || (tag.kind === "param" && names.has(tag.name?.text));
    if (!isOverridden || !tag.type || tag.inCode) continue;
    const removal = remove(
      between(
        tag.name && tag.name.end <= tag.type.start ? (tag.name.brackets ?? tag.name).end : tag.title.end,
        tag.type.end,
      ),
    );
    findings.push({
      at: headerOf(tag),
      messageId: "overridden",
      data: { tag: labelOf(tag) },
      suggest: [{ messageId: "removeType", fix: [removal] }],
    });
  }
  return findings;
}
