import { pathOf } from "../../declarations/syntax.js";
import { insert, replace } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import { hasDescription, headerOf, type Tag } from "../../jsdoc/tag.js";
import { typingTagsOf } from "../../jsdoc/typing-tags.js";
import type { Host } from "../../lint/code/host.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { isConstructorFunction } from "../../resolve/nature.js";
import type { Report } from "./messages.js";

export function checkLegacyTag(block: LintedBlock, tag: Tag): Report | undefined {
  if (tag.inCode || tag.followsProse) return undefined;
  switch (tag.kind) {
    case "typedef": {
      // Other rules report what stands in the way of a name that is there.
      const name = tag.name || hasDescription(tag) ? undefined : typeNameOf(block.host);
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
  ) {
    return undefined;
  }
  const tag = block.find("class");
  if (tag) return { at: tag.title, messageId: "constructorFunction" };
  const declaration =
    typingTagsOf(block).length > 0 && !block.find("this") ? symbols?.declarationOf(documented) : undefined;
  if (!declaration || !isConstructorFunction(declaration)) return undefined;
  return { at: between(block.start, block.start + "/**".length), messageId: "constructorFunction" };
}

function enumToTypedef(block: LintedBlock, tag: Tag): Report["fix"] {
  const name = typeNameOf(block.host);
  const { type } = tag;
  // A typedef would claim these for itself.
  const hasFollowers = block.tags
    .slice(tag.index + 1)
    .some(({ kind }) => ["type", "property", "template", "satisfies"].includes(kind));
  if (name === undefined || name.includes(".") || type?.braces !== "closed" || hasFollowers) return undefined;
  const isNamed = block.source.slice(tag.description.start, tag.description.end).split(/\s/, 1)[0] === name;
  return [replace(tag.title, "@typedef"), ...(isNamed ? [] : [insert(type.end, ` ${name}`)])];
}

/** The name that TypeScript 6 gives a nameless typedef or an enum. */
function typeNameOf({ node }: Host): string | undefined {
  const declaration = node?.type === "ExportNamedDeclaration" ? node.declaration : node;
  if (declaration?.type === "VariableDeclaration") {
    const id = declaration.declarations[0].id;
    return id.type === "Identifier" ? id.name : undefined;
  }
  if (declaration?.type !== "ExpressionStatement") return undefined;
  const { expression } = declaration;
  const path = pathOf(expression.type === "AssignmentExpression" ? expression.left : expression);
  const exported = path?.slice(path.lastIndexOf("exports") + 1);
  return exported?.length && exported[0] !== "this" && !exported.includes("prototype")
    ? exported.join(".")
    : undefined;
}
