import type { Block } from "./block.js";
import { isStandardTitle } from "./tag-kinds.js";
import { hasDescription, isDefinition, type Tag } from "./tag.js";

const TYPING_KINDS = new Set([
  "param",
  "returns",
  "type",
  "satisfies",
  "this",
  "enum",
  "extends",
  "implements",
]);
/** Tags by which a block names its own subject, for a documentation generator. */
const SUBJECT_KINDS = new Set([
  "name",
  "function",
  "event",
  "external",
  "namespace",
  "interface",
  "module",
  "memberof",
  "lends",
  "member",
]);
const HEADER_TITLES = new Set([
  "license",
  "licence",
  "copyright",
  "preserve",
  "file",
  "fileoverview",
  "overview",
  "packageDocumentation",
]);

/** The tags that give the documented code a type. */
export function typingTagsOf({ tags }: Block): Tag[] {
  return tags.filter(
    ({ kind, type, inCode, followsProse }) =>
      !inCode && (kind === "template" ? !followsProse : TYPING_KINDS.has(kind) && type?.braces === "closed"),
  );
}

/** Whether TypeScript could start reading the block without finding a syntax error in its types. */
export function hasSoundTypes(block: Block): boolean {
  const count = (wanted: Tag["kind"]): number => block.tags.filter(({ kind }) => kind === wanted).length;
  return (
    count("type") <= 1 &&
    count("returns") <= 1 &&
    block.types.every(({ root, braces }) => root && braces !== "unclosed")
  );
}

/** Whether it is a tag by which a block may name its own subject, such as `@name`. One in a fence is only text. */
export function isSubjectTag({ kind, title, inCode }: Tag): boolean {
  return !inCode && SUBJECT_KINDS.has(kind) && title.text !== "const" && title.text !== "constant";
}

/** Whether the block may be about something other than the code under it. */
export function namesOwnSubject({ tags }: Block): boolean {
  return tags.some(isSubjectTag);
}

/** Whether it starts with a tag of the project's own, such as `@error no-door`, that the rest may be about. */
export function mayNameCustomSubject({ tags: [first] }: Block): boolean {
  return (
    first !== undefined && first.startsLine && hasDescription(first) && !isStandardTitle(first.title.text)
  );
}

/** Whether it is a licence, or describes the file or its module. */
export function isFileHeader({ tags }: Block): boolean {
  return tags.some(({ kind, title }) => kind === "module" || HEADER_TITLES.has(title.text));
}

/** Whether the block does its job wherever it stands. */
export function standsAlone(block: Block): boolean {
  return (
    namesOwnSubject(block) ||
    // YUIDoc names a member with `@property name` and types it with `@type`.
    block.tags.some(({ kind, type }) => kind === "property" && !type) ||
    block.tags.some((tag) => isDefinition(tag) || tag.kind === "import") ||
    isFileHeader(block)
  );
}
