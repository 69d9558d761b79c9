import path from "node:path";

import type { TSESTree } from "@typescript-eslint/utils";

import { ASSIGNED_EXPORT } from "../../declarations/declaration.js";
import { type Node, spanOf } from "../../declarations/syntax.js";
import { insert, replace } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import { asObject } from "../../project/disk/json.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { targetsOf } from "../../project/specifiers/unbuilt.js";
import { subpathsOf } from "../../resolve/entry-points.js";
import { SOURCES, UNKNOWN } from "../../resolve/modules.js";
import { SCRIPT_SUBPATH, warnOfMissingSource } from "./entry-points.js";
import { Evaluator } from "../../mentions/examples/evaluator.js";
import { requestOf, wordOf } from "../../mentions/examples/example.js";
import type { Library } from "../../mentions/examples/library.js";
import { checkAccess } from "./members.js";
import type { Fault } from "./messages.js";
import { neighboursUnderWildcard } from "./wildcards.js";

/** A subpath that can be checked. Any other is the package itself, or has a placeholder such as `[name]`. */
const PLAIN_SUBPATH = /^\.(?:\/[\w@$-][\w@$.-]*)+$/;

/** Reports an `import` or a `require` of an entry point, or of a default export, that the package lacks. */
export function checkImport(library: Library, node: Node): Fault | undefined {
  const source = node.type === "ImportDeclaration" ? node.source : requestOf(node)?.source;
  if (!source) return undefined;
  const fault = checkSubpath(library, source);
  if (fault) return fault;
  warnOfMissingSource(library, source.value);
  return node.type === "ImportDeclaration" ? checkDefault(library, node) : undefined;
}

/** After `import acme from "acme"`, `acme.open` may fail because `open` is a named export. This says so. */
export function checkNamedExport(
  { example, library, accesses }: Evaluator,
  { object, property }: TSESTree.MemberExpression,
): Fault | undefined {
  const from = object.type === "Identifier" ? example.bindings.get(object.name)?.from : undefined;
  if (typeof from !== "object" || from.type !== "ImportDeclaration") return undefined;
  const access = accesses.get(property);
  if (!access || !checkAccess(library, access)) return undefined;
  const { name: at } = access;
  if (library.searchMember(library.exportsOf(from.source.value) ?? [], at).status !== "found") {
    return undefined;
  }
  const [main, other] = from.specifiers;
  const addition =
    other?.type === "ImportSpecifier"
      ? insert(spanOf(other).start, `${at.text}, `)
      : insert(spanOf(main ?? from).end, `, { ${at.text} }`);
  const isFree = !example.bindings.has(at.text) && other?.type !== "ImportNamespaceSpecifier";
  return {
    messageId: "notOnDefault",
    at,
    owner: from.source.value,
    advice: `Import it by name, as \`{ ${at.text} }\`.`,
    importByName: isFree ? [addition, replace(between(spanOf(object).start, at.start), "")] : undefined,
  };
}

function checkSubpath(library: Library, source: TSESTree.Literal): Fault | undefined {
  const specifier = String(source.value);
  const manifest = library.packageOf(specifier);
  const [owner, subpath] = splitSpecifier(withoutRegistry(specifier));
  // Without `exports`, any file that the build writes can be imported.
  if (
    !manifest?.fields.exports ||
    !PLAIN_SUBPATH.test(subpath) ||
    !library.exportsOf(specifier)?.includes(UNKNOWN)
  ) {
    return undefined;
  }
  // What is published may have more entry points than the sources.
  const published = [manifest.fields, asObject(manifest.fields.publishConfig), manifest.deno].filter(
    (fields) => fields?.exports !== undefined,
  );
  const isListed = published.some(
    (fields) => fields && targetsOf({ ...manifest, fields }, subpath).length > 0,
  );
  const neighbours =
    isListed && SCRIPT_SUBPATH.test(subpath) ? neighboursUnderWildcard(library, manifest, subpath) : [];
  if ((isListed && neighbours.length === 0) || isVirtualModule(library, specifier)) return undefined;
  const { start, end } = spanOf(source);
  return {
    messageId: "unknownSubpath",
    at: { start: start + 1, end: end - 1, text: specifier },
    owner,
    name: subpath,
    candidates: () => [...subpathsOf(manifest), ...neighbours].map((key) => owner + key.slice(1)),
  };
}

/** A bundler or its plug-in can serve a module that is no entry point. Its code then has the specifier as a value. */
function isVirtualModule({ resolver: { modules } }: Library, specifier: string): boolean {
  const asValue = new RegExp(
    String.raw`(?:=|\bdeclare module)\s*["']${specifier.replace(/[.$]/g, "\\$&")}["']`,
  );
  return SOURCES.flatMap(modules.indexesOf).some(({ text }) =>
    text.filesWith(asValue).some((file) => modules.counts(file)),
  );
}

function checkDefault(
  library: Library,
  { specifiers, source }: TSESTree.ImportDeclaration,
): Fault | undefined {
  const local = specifiers.find(({ type }) => type === "ImportDefaultSpecifier")?.local;
  const at = local && wordOf(local);
  const manifest = library.packageOf(source.value);
  // If a package is built to CommonJS, Node gives all its exports as the default one.
  if (!at || !(manifest?.fields.type === "module" || manifest?.deno)) return undefined;
  // A build often adds a default export to each module of a single function.
  const [, subpath] = splitSpecifier(withoutRegistry(source.value));
  const isPublishedAsWritten = (target: string): boolean =>
    library.resolver.modules.project
      .entrySourcesOf(manifest.directory)(subpath)
      .includes(path.join(manifest.directory, target));
  if (subpath !== "." && !targetsOf(manifest, subpath).some(isPublishedAsWritten)) return undefined;
  const exports = library.exportsOf(source.value) ?? [];
  // `export *` does not pass on `default`, so the modules behind it need no search.
  const lacksIt = exports.every(
    (one) =>
      one.kind === "module" &&
      !one.openReason &&
      !one.members?.has("default") &&
      !one.members?.has(ASSIGNED_EXPORT),
  );
  if (exports.length === 0 || !lacksIt) return undefined;
  const fault = { messageId: "noDefaultExport", at, owner: source.value } as const;
  if (library.searchMember(exports, at).status !== "found") return fault;
  return {
    ...fault,
    advice: `Import it by name, as \`{ ${at.text} }\`.`,
    importByName: specifiers.length === 1 ? [replace(at, `{ ${at.text} }`)] : undefined,
  };
}
