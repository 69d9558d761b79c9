// Judges `no-unresolved-links`, without type information, against the links that TypeScript 6 resolves.
import ts from "typescript";

import { jsdocBlocksOf } from "../support/typescript-jsdoc.js";
import { judgeMisspellings } from "./misspellings.js";

/** The names of the links and `@see` tags that the checker finds a symbol for. */
function resolvedNamesOf(sourceFile, checker) {
  const names = [];
  function visit(node) {
    const name = ts.isJSDocLinkLike(node) || ts.isJSDocNameReference(node) ? node.name : undefined;
    // `@see https://…` and `{@link module:a}` parse as names too.
    const isWhole =
      name && name.end > name.pos && /^(?:\(\))?[\s|}]/.test(sourceFile.text.slice(name.end, name.end + 3));
    const symbol =
      isWhole &&
      (checker.getSymbolAtLocation(name) ?? (name.right && checker.getSymbolAtLocation(name.right)));
    if (symbol && (symbol.declarations?.length > 0 || symbol.name === "undefined")) names.push(name);
    ts.forEachChild(node, visit);
  }
  jsdocBlocksOf(sourceFile).forEach(visit);
  return names;
}

judgeMisspellings({
  packages: ["three", "ol", "rxjs", "puppeteer-core", "effect", "tone", "fabric"],
  rules: ["no-unresolved-links"],
  namesOf: resolvedNamesOf,
  minCaught: 0.99,
});
