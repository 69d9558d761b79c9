import type { Declaration } from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { isFunction, type Node } from "../../declarations/syntax.js";
import type { Link } from "../../jsdoc/links.js";
import { startOf } from "../../lint/code/modifiers.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { quote } from "../../lint/reporting.js";
import { entryPointsOf, hasWildcardEntry } from "../../resolve/entry-points.js";
import type { Resolver } from "../../resolve/resolver.js";
import type { Found } from "../../resolve/verdict.js";
import type { Report } from "./messages.js";

const HIDES_FROM_DOCS = /@(?:internal|private|hidden|ignore)\b|@api private/;

/** Reports a link from the package's API to something that its published documentation leaves out. */
export function checkPublished(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  { target, form }: Link,
  verdict: Found,
): Report | undefined {
  const { resolver } = symbols;
  const { own } = resolver.modules;
  const [root] = target.segments;
  const source =
    root && form === "braced" && target.origin.kind === "scope" ? publicOwnerOf(context, block) : undefined;
  const exported = source === undefined ? undefined : exportNameOf(own, source);
  if (!root || source === undefined || exported === undefined) return undefined;

  const targets = resolver.unalias(verdict.declarations());
  const atTop = own.scope.names?.get(root.text) ?? [];
  const owners = [targets, resolver.unalias(target.segments.length > 1 ? atTop : [])];
  const isInternal = owners.some((all) => all.length > 0 && all.every((one) => one.isInternal));
  // An import may be exported where it comes from, and a typedef is exported unasked.
  const isLocal = ({ kind, provenance, isGlobal }: Declaration): boolean =>
    !["alias", "template", "undeclared"].includes(kind) && provenance === "code" && !isGlobal;
  const isUnexported =
    atTop.length > 0 &&
    atTop.every(isLocal) &&
    (target.segments.length > 1 || targets.every((one) => atTop.includes(one))) &&
    exportNameOf(own, root.text) === undefined &&
    !resolver.unalias([...(own.exports.members?.values() ?? [])].flat()).some((one) => atTop.includes(one));
  if (!(isInternal || isUnexported) || !isInEntryPoint(resolver, source, exported)) return undefined;
  return {
    at: target,
    messageId: "unpublished",
    data: { name: quote(context, target), reason: isInternal ? "`@internal`" : "not exported" },
  };
}

/** The top-level name that the block documents, or a public member of. */
function publicOwnerOf(context: RuleContext, { host }: LintedBlock): string | undefined {
  const file = fileOf(context);
  const [, statement] = host.path;
  const isHidden = (node: Node): boolean => {
    const comment = file.gapEndingAt(startOf(node))?.lastJsdoc;
    const isPrivate =
      "key" in node &&
      (node.key.type === "PrivateIdentifier" ||
        ("accessibility" in node && node.accessibility === "private"));
    const isInBody = isFunction(node.parent ?? node) && node.type === "BlockStatement";
    return isPrivate || isInBody || (!!comment && HIDES_FROM_DOCS.test(file.textOf(comment)));
  };
  return statement && !host.obstacle && !host.path.slice(1).some(isHidden)
    ? declaredNameOf({ node: statement })
    : undefined;
}

/** Whether users of the package can import a name of the linted file. If its entry points cannot be read, they can. */
function isInEntryPoint(resolver: Resolver, name: string, exported: string): boolean {
  const { modules } = resolver;
  const { manifest, own } = modules;
  const entries = entryPointsOf(modules, manifest);
  if (entries.length === 0 || hasWildcardEntry(manifest)) return true;
  const declared = resolver.unalias(own.scope.names?.get(name) ?? []);
  return entries.some((entry) =>
    [name, exported].some((key) =>
      resolver.unalias(resolver.findMember([entry], key).found).some((one) => declared.includes(one)),
    ),
  );
}
