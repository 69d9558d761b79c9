import { typeParameterNameOf, typeParametersOf } from "../../declarations/node-shapes.js";
import { Block } from "../../jsdoc/block.js";
import { IDENTIFIER } from "../../jsdoc/characters.js";
import { type Word, wordAt } from "../../jsdoc/span.js";
import type { Host } from "./host.js";
import { declarationOf, signaturesOf } from "./signatures.js";

const BEFORE_NAME = /(?:\{[^{}]*\}\s*)?[`<[]?/y;

/** The names that the `@template` and `@typeParam` tags of a block give. */
export function documentedTypeParametersOf({ source, tags }: Block): Word[] {
  return tags.flatMap(({ title, typeParameters, description, inCode, followsProse }) => {
    if (inCode || followsProse) return [];
    if (title.text !== "typeParam") return typeParameters.map(({ name }) => name);
    const start = wordAt(BEFORE_NAME, source, description.start)?.end ?? description.start;
    const name = wordAt(IDENTIFIER, source, start);
    return name && name.end <= description.end ? [name] : [];
  });
}

/** The type parameters of the documented declaration, of its value and of its overloads. */
export function declaredTypeParametersOf(host: Host): string[] {
  return [...new Set([declarationOf(host), host.value, ...signaturesOf(host)])]
    .flatMap((node) => (node ? typeParametersOf(node) : []))
    .map(typeParameterNameOf);
}
