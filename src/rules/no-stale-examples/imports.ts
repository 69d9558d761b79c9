import type { TSESTree } from "@typescript-eslint/utils";

import { ASSIGNED_EXPORT } from "../../declarations/declaration.js";
import { type Node, spanOf } from "../../declarations/syntax.js";
import { asObject } from "../../project/disk/json.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { targetsOf } from "../../project/specifiers/unbuilt.js";
import { UNKNOWN } from "../../resolve/modules.js";
import { wordOf } from "./example.js";
import type { Library } from "./library.js";
import type { Fault } from "./messages.js";

/** Anything else is the package itself, or has a placeholder such as `[name]`. */
const PLAIN_SUBPATH = /^\.(?:\/[\w@$-][\w@$.-]*)+$/;

/** Reports an `import` or a `require` of an entry point, or of a default export, that the package lacks. */
export function checkImport(library: Library, node: Node): Fault | undefined {
  if (node.type === "ImportDeclaration") {
    return checkSubpath(library, node.source) ?? checkDefault(library, node);
  }
  const isRequire =
    node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require";
  const [source] = isRequire ? node.arguments : [];
  return source?.type === "Literal" ? checkSubpath(library, source) : undefined;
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
  if (published.some((fields) => fields && targetsOf({ ...manifest, fields }, subpath).length > 0)) {
    return undefined;
  }
  const { start, end } = spanOf(source);
  return {
    messageId: "unknownSubpath",
    at: { start: start + 1, end: end - 1, text: specifier },
    owner,
    name: subpath,
    candidates: () => Object.keys(asObject(manifest.fields.exports) ?? {}).map((key) => owner + key.slice(1)),
  };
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
  const exports = library.exportsOf(source.value) ?? [];
  // `export *` passes on every name but this one.
  const lacksIt = exports.every(
    (one) =>
      one.kind === "module" && !one.gap && !one.members?.has("default") && !one.members?.has(ASSIGNED_EXPORT),
  );
  return exports.length > 0 && lacksIt
    ? { messageId: "noDefaultExport", at, owner: source.value }
    : undefined;
}
