// Judges the checks of `@param`, `@typeParam` and `@template` names against TypeScript's own tree.
import ts from "typescript";

import { judgeMisspellings } from "./misspellings.js";

const TYPE_PARAMETER_TAG = /@(?:typeParam|template) +(?:\{[^}]*\} +)?([\w$]+)/dg;

/** The names in tags that spell a parameter or a type parameter of the documented node. */
function documentedNamesOf(sourceFile) {
  const names = [];
  (function visit(node) {
    const signature = signatureOf(node);
    const declares = (list, text) => list?.some(({ name }) => name.text === text);
    const block = node.jsDoc?.at(-1);
    for (const tag of block?.tags ?? []) {
      if (ts.isJSDocParameterTag(tag) && declares(signature.parameters, tag.name.text)) names.push(tag.name);
    }
    for (const { 1: text, indices } of block?.getText().matchAll(TYPE_PARAMETER_TAG) ?? []) {
      const [pos, end] = indices[1].map((offset) => block.getStart() + offset);
      if (declares(signature.typeParameters, text) || declares(node.typeParameters, text)) {
        names.push({ pos, end });
      }
    }
    ts.forEachChild(node, visit);
  })(sourceFile);
  return names;
}

function signatureOf(node) {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  if (ts.isFunctionLike(declaration)) return declaration;
  return (
    [declaration.type, declaration.initializer].find((part) => part && ts.isFunctionLike(part)) ?? declaration
  );
}

judgeMisspellings({
  packages: ["rxjs", "puppeteer-core", "effect"],
  rules: { "no-ignored-tags": [], "no-mismatched-signature": [] },
  namesOf: documentedNamesOf,
  minCaught: 0.98,
});
