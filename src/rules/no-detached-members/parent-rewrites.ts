import type { Block } from "../../jsdoc/block.js";
import { isIdentifier } from "../../jsdoc/characters.js";
import { type Edit, edited, insert, remove, removeTag, replace, surround } from "../../jsdoc/edits.js";
import type { Intent } from "../../jsdoc/members/intent.js";
import { between, textOf } from "../../jsdoc/span.js";
import { hasDescription, type Tag } from "../../jsdoc/tag.js";
import type { TypeNode } from "../../jsdoc/types/nodes.js";
import { bindsLooserThan } from "../../jsdoc/types/precedence.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";

export interface NestingForm {
  readonly type: string;
  readonly edits: Edit[];
}

/** Rewrites a parent such as `Array<object>` or `Object=` to the same type in a form that takes members. */
export function toNestingForm(owner: Tag, type: TagType | undefined): NestingForm | undefined {
  if (!type) return { type: "object", edits: [insert(owner.title.end, " {object}")] };
  const { root } = type;
  if (!root) return undefined;
  const isOptional = root.kind === "optional";
  const text = nestingTextOf(isOptional ? root.operand : root);
  if (text === undefined || text.endsWith("[][]")) return undefined;

  const edits = [replace(root, text)];
  if (isOptional) {
    if (!owner.name || owner.kind === "typedef") return undefined;
    if (!owner.name.brackets) edits.push(...surround(owner.name, "[", "]"));
  }
  return { type: text, edits };
}

function nestingTextOf(node: TypeNode): string | undefined {
  if (node.kind === "parenthesized" || node.kind === "nonNullable") return nestingTextOf(node.operand);
  if (isPlainObject(node)) return node.kind === "name" ? node.segments[0]?.text : "object";
  const element = elementOf(node);
  const text = element && !elementOf(element) ? nestingTextOf(element) : undefined;
  return text === undefined ? undefined : `${text}[]`;
}

function isPlainObject(node: TypeNode): boolean {
  if (node.kind === "object") return node.members.length === 0 && !node.hasIndex;
  return /^[oO]bject$/.test(simpleNameOf(node)) && node.kind === "name" && !node.typeArguments;
}

function elementOf(node: TypeNode): TypeNode | undefined {
  if (node.kind === "array") return node.operand;
  const types =
    node.kind === "name" && simpleNameOf(node) === "Array" ? node.typeArguments?.types : undefined;
  return types?.length === 1 ? types[0] : undefined;
}

function simpleNameOf(node: TypeNode): string {
  if (node.kind !== "name" || node.isTypeof || node.specifier !== undefined) return "";
  return node.segments.length === 1 ? (node.segments[0]?.text ?? "") : "";
}

/**
 * Writes the members into the parent's type: in place of its `object`, or else as an intersection.
 * Their descriptions stay behind as a list.
 */
export function inlineMembers(block: Block, intent: Intent, owner: Tag, type: TagType): Edit[] | undefined {
  const { root } = type;
  const members = intent.descendantsOf(owner);
  if (!root || members.some(({ name, type }) => !name || (type && !type.root))) return undefined;

  const literal = literalOf(block, intent, owner);
  const toProse = (tag: Tag): Edit =>
    hasDescription(tag) && tag.name
      ? replace(between(tag.start, tag.description.start), `- \`${textOf(block.source, tag.name)}\` `)
      : removeTag(block, tag);
  return [...merge(root, type.nodes, literal), ...members.map(toProse)];
}

function merge(root: TypeNode, nodes: readonly TypeNode[], literal: string): Edit[] {
  let base = root;
  for (
    let inner: TypeNode | undefined = root;
    inner;
    inner = "operand" in inner ? inner.operand : elementOf(inner)
  ) {
    base = inner;
  }
  const object = base.kind === "union" ? base.types.find(isPlainObject) : undefined;
  if (object ?? isPlainObject(base)) return [replace(object ?? base, literal)];
  if (base.kind === "any") return [replace(base, literal)];

  const parent = nodes.find((node) => "operand" in node && node.operand === base);
  const [open, close] =
    parent && ["array", "nonNullable", "nullable"].includes(parent.kind) ? ["(", ")"] : ["", ""];
  return bindsLooserThan(base, "intersection")
    ? surround(base, `${open}(`, `) & ${literal}${close}`)
    : surround(base, open, ` & ${literal}${close}`);
}

function literalOf(block: Block, intent: Intent, owner: Tag): string {
  const fields = intent.childrenOf(owner).map((tag) => {
    const key = tag.name?.segments.at(-1)?.text ?? "";
    const root = tag.type?.root;
    const isOptional = tag.name?.brackets !== undefined || root?.kind === "optional";
    return `${isIdentifier(key) ? key : JSON.stringify(key)}${isOptional ? "?" : ""}: ${fieldTypeOf(block, intent, tag)}`;
  });
  return `{ ${fields.join(", ")} }`;
}

function fieldTypeOf(block: Block, intent: Intent, tag: Tag): string {
  const hasMembers = intent.childrenOf(tag).length > 0;
  const root = tag.type?.root;
  if (!tag.type || !root) return hasMembers ? literalOf(block, intent, tag) : "any";
  const edits = hasMembers ? merge(root, tag.type.nodes, literalOf(block, intent, tag)) : [];
  if (root.kind === "optional") edits.push(remove(between(root.end - 1, root.end)));
  return edited(block.source, root, edits);
}
