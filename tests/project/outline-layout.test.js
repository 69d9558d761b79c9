// An outline depends on the tokens of a file, and not on how they are laid out.
import fc from "fast-check";
import { expect, test } from "vitest";

import { Outline } from "../../src/project/outline/index.js";
import { seeded } from "../support/arbitraries.js";

/** A blank parts two tokens, `_` two that must stay on one line, and `'a'` is a string. */
const STATEMENTS = [
  "import A , { b as c , type_D } from 'kit' ;",
  "import * as e from './e.js' ;",
  "export * from './f.js' ;",
  "export { c as g } ;",
  "export let h , i = j < k , l = ( m , n ) ;",
  "export const { o , p : [ q ] } = r , s = /['`{]\\//g ;",
  "const t = require ( 'kit' ) . u ;",
  "export class V < W , X = 1 > extends A { static y = `'${ `{` }` ; z ( ) { let aa ; this . ab = aa / 2 ; } 'ac' ( ) { } }",
  "export interface_Ad { ae ? : Map < 1 , 2 > ; af ( ) : void ; }",
  "export type_Ag < T > = { ah : T } ;",
  "enum Ai { Aj = 1 , Ak }",
  "namespace_Al { export function am ( ) { } }",
  "function An ( ) { } ; An . prototype . ao = function ( ) { const ap = 1 ; } ;",
  "( function ( aq ) { class Ar { } } ) ( as ) ;",
  "export const at = <p>it's</p> ;",
];
const ON_ONE_LINE = [" ", "\t", "  ", "\u00a0", " /* it's ` { */ ", " /* class Made {} */ "];
const ANYWHERE = [
  ...ON_ONE_LINE,
  "\n",
  "\r\n",
  "\n\n\t",
  " // export const made = ' `\n",
  "\n/*\nexport class Made {}\n*/\n",
];

function layOut(statements, choices) {
  let count = 0;
  const pick = (options) => options[choices[count++ % choices.length] % options.length];
  return statements
    .join(" ")
    .replace(/(?<= )'([\w./]+)'/g, (_, text) => pick([`'${text}'`, `"${text}"`]))
    .replace(/[ _]/g, (gap) => pick(gap === "_" ? ON_ONE_LINE : ANYWHERE));
}

test("layout, comments and quotes do not change an outline", () => {
  const choices = fc.array(fc.nat(100), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(fc.shuffledSubarray(STATEMENTS, { minLength: 1 }), choices, (statements, picked) => {
      const [plain, laidOut] = [[0], picked].map((one) => new Outline("a.tsx", layOut(statements, one)));
      expect(plain.facts.isBalanced).toBe(true);
      expect(laidOut.facts).toEqual(plain.facts);
      expect(laidOut.words.has("Made")).toBe(false);
    }),
    seeded(300),
  );
});

test("no text makes the scanner throw", () => {
  const pieces = fc.array(
    fc.constantFrom(...STATEMENTS.join(" ").split(/[ _]/), "/**", "*/", "@typedef", "\n", "<", "@"),
    { maxLength: 40 },
  );
  fc.assert(
    fc.property(pieces, (parts) => {
      expect(new Outline("a.tsx", parts.join(" ")).symbols.file).toBe("a.tsx");
    }),
    seeded(300),
  );
});
