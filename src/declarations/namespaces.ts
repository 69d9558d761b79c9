import type { TSESTree } from "@typescript-eslint/utils";

import { Declaration } from "./declaration.js";
import { declare, enter, type Site } from "./site.js";
import { pathOf, spanOf } from "./syntax.js";

/** Records `namespace A.B`, `declare global` or `declare module "a"`, and returns the site of its body. */
export function enterNamespace(node: TSESTree.TSModuleDeclaration, site: Site): Site {
  const { owners, documented, module } = site.extraction;
  const augments = augmentedBy(node);
  const [name, ...nested] = augments ? [] : (pathOf(node.id) ?? []);
  const outer = name === undefined ? new Declaration("", "namespace") : declare(site, name, "namespace");
  const container = nested.reduce(
    (owner, part) => owner.addMember(new Declaration(part, "namespace")),
    outer,
  );
  if (node.id.type === "Literal") {
    module.augmentations.push({ specifier: node.id.value, container });
    // `declare module "name"` in a package's declarations may be that package itself.
    if (!node.id.value.startsWith(".")) module.exports.addSource(container);
  }
  owners.set(node, container);
  documented.set(spanOf(node).start, container);
  return {
    ...enter(node, site),
    container,
    isPublic: true,
    augments: augments ?? (site.augments && "module"),
    augmentedModule: node.id.type === "Literal" ? node.id.value : site.augmentedModule,
  };
}

function augmentedBy(node: TSESTree.TSModuleDeclaration): Site["augments"] {
  if (node.id.type === "Literal") return "module";
  const { kind } = node as Partial<typeof node>;
  return (kind ?? pathOf(node.id)?.[0]) === "global" ? "global" : undefined;
}
