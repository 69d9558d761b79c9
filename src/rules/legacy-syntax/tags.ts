import { insert, replace } from "../../jsdoc/edits.js";
import { hoist, templateRun } from "../../jsdoc/members/hoist.js";
import { sectionsOf } from "../../jsdoc/members/sections.js";
import { headerOf, labelOf, type Tag } from "../../jsdoc/tag.js";
import { between } from "../../jsdoc/span.js";
import { typingTagsOf } from "../../jsdoc/typing-tags.js";
import type { FileSymbols } from "../../lint/file-symbols.js";
import { isConstructorFunction } from "../../symbols/meaning.js";
import { fits } from "../../lint/applicability.js";
import type { Host } from "../../lint/host.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { pathOf } from "../../symbols/syntax.js";
import type { Report } from "./messages.js";

export function checkLegacyTag(block: LintedBlock, tag: Tag): Report | undefined {
  if (tag.inCode || tag.followsProse) return undefined;
  switch (tag.kind) {
    case "typedef": {
      // Other rules report what stands in the way of a name that is there.
      const name =
        tag.name || tag.description.start < tag.description.end ? undefined : declaredNameOf(block.host);
      if (name === undefined) return undefined;
      return {
        at: headerOf(tag),
        messageId: "namelessTypedef",
        fix: [insert((tag.type ?? tag.title).end, ` ${name}`)],
      };
    }
    case "enum":
      return { at: headerOf(tag), messageId: "enum", fix: enumToTypedef(block, tag) };

    default:
      return undefined;
  }
}

/** Reported once, here, rather than wherever the name is used as a type. */
export function checkConstructorFunction(
  block: LintedBlock,
  symbols: FileSymbols | undefined,
): Report | undefined {
  const { function: documented, obstacle } = block.host;
  if (
    !documented ||
    obstacle ||
    documented.type === "ArrowFunctionExpression" ||
    documented.parent.type === "MethodDefinition"
  )
    return undefined;
  const tag = block.find("class");
  if (tag) return { at: tag.title, messageId: "constructorFunction" };
  const declaration =
    typingTagsOf(block).length > 0 && !block.find("this") ? symbols?.declarationOf(documented) : undefined;
  if (!declaration || !isConstructorFunction(declaration)) return undefined;
  return { at: between(block.start, block.start + "/**".length), messageId: "constructorFunction" };
}

function enumToTypedef(block: LintedBlock, tag: Tag): Report["fix"] {
  const name = declaredNameOf(block.host);
  const { type } = tag;
  // TypeScript 7 gives the code no tag that follows a typedef, and `{object}` would take properties.
  const hasFollowers = block.tags
    .slice(tag.index + 1)
    .some(({ kind }) => ["type", "property", "template", "satisfies"].includes(kind));
  // A typedef in a function would be local to it on 6, but not on 7.
  const isAtTop = block.host.node?.parent?.type === "Program";
  if (name === undefined || name.includes(".") || type?.braces !== "closed" || hasFollowers || !isAtTop)
    return undefined;
  const isNamed = block.source.slice(tag.description.start, tag.description.end).split(/\s/, 1)[0] === name;
  return [replace(tag.title, "@typedef"), ...(isNamed ? [] : [insert(type.end, ` ${name}`)])];
}

/** The name that TypeScript 6 gives a nameless typedef or an enum. */
function declaredNameOf({ node }: Host): string | undefined {
  const declaration = node?.type === "ExportNamedDeclaration" ? node.declaration : node;
  if (declaration?.type === "VariableDeclaration") {
    const id = declaration.declarations[0]?.id;
    return id?.type === "Identifier" ? id.name : undefined;
  }
  if (declaration?.type !== "ExpressionStatement") return undefined;
  const { expression } = declaration;
  const path = pathOf(expression.type === "AssignmentExpression" ? expression.left : expression);
  const exported = path?.slice(path.lastIndexOf("exports") + 1);
  return exported?.length && exported[0] !== "this" && !exported.includes("prototype")
    ? exported.join(".")
    : undefined;
}

/** TypeScript 6 finds these tags anywhere in a block; 7 reads nothing past a typedef or callback. */
export function* findTagsAfterDefinitions(block: LintedBlock): Generator<Report> {
  const sections = sectionsOf(block.tags);
  const { ownerOf, swallowedBy } = block.members;
  const last = sections.at(-1);
  const head = last?.head;
  if (!head || head.kind === "overload") return;
  const free = last.tags.filter((tag) => !ownerOf.has(tag) && !swallowedBy.has(tag) && !tag.followsProse);

  const template = free.find(({ kind }) => kind === "template");
  if (template && !swallowedBy.has(block.tags[template.index - 1] ?? head)) {
    // Right after a member, it could be swallowed by that member's list.
    const anchor = block.tags.find(({ kind, index }) => kind === "param" && index < head.index) ?? head;
    const fix = sections.length === 2 ? hoist(block, templateRun(block, template), anchor) : undefined;
    yield { at: template.title, messageId: "lateTemplate", data: { owner: labelOf(head) }, fix };
  }
  const { host } = block;
  const lost = free.find(
    (tag) => (tag.kind === "param" || tag.kind === "type") && tag.type && !host.obstacle && fits(tag, host),
  );
  if (lost)
    yield {
      at: headerOf(lost),
      messageId: "tagAfterDefinition",
      data: { tag: labelOf(lost), owner: labelOf(head) },
    };
}
