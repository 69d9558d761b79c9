import type { Node } from "../../declarations/syntax.js";
import { standsAlone } from "../../jsdoc/typing-tags.js";
import { hostAt, isAdjacent } from "../../lint/code/host.js";
import { startOf } from "../../lint/code/modifiers.js";
import { overloadsOf } from "../../lint/code/signatures.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import type { Report } from "./messages.js";

/** Reports a `@deprecated` that stands where editors strike no use through. */
export function checkDeprecation(context: RuleContext, block: LintedBlock): Report | undefined {
  const tag = block.tags.find(({ title, inCode }) => title.text === "deprecated" && !inCode);
  if (!tag) return undefined;
  const { host, source } = block;
  const { node } = host;
  if (!node || host.obstacle || !isAdjacent(source, host) || standsAlone(block)) return undefined;

  const isDeprecated = (declaration: Node): boolean => {
    const comment = fileOf(context).gapEndingAt(startOf(declaration))?.lastJsdoc;
    return comment !== undefined && fileOf(context).textOf(comment).includes("@deprecated");
  };
  /** Whether the declaration of an exported name carries the tag too. */
  const isMarkedAlready = (name: Node): boolean =>
    name.type === "Identifier" &&
    context.sourceCode
      .getScope(name)
      .set.get(name.name)
      ?.defs.some(({ node: declared, parent }) => {
        const statement = parent ?? declared;
        return isDeprecated(
          statement.parent.type === "ExportNamedDeclaration" ? statement.parent : statement,
        );
      }) === true;
  const report = (place: string, cure: string): Report => ({
    at: tag.title,
    messageId: "deprecatesNothing",
    data: { place, cure },
  });

  if (node.type === "ExportNamedDeclaration" && !node.declaration) {
    const marksAll = node.specifiers.every(
      (specifier) =>
        isDeprecated(specifier) ||
        isMarkedAlready((specifier as Partial<typeof specifier>).local ?? specifier),
    );
    return marksAll ? undefined : report("above an export list", "inside the braces, before the name");
  }
  const overloads =
    host.function?.body && !isAccessor(node)
      ? overloadsOf(host).filter((other) => !hostAt(host, other).function?.body)
      : [];
  return overloads.length === 0 || overloads.some(isDeprecated)
    ? undefined
    : report("on the implementation of overloads", "to each overload");
}

function isAccessor(node: Node): boolean {
  return "kind" in node && (node.kind === "get" || node.kind === "set");
}
