/** What people write for a type of TypeScript's, with the name that TypeScript knows. It only serves the advice. */
const INFORMAL_NAMES = new Map(
  Object.entries({
    number: "int integer float double",
    boolean: "bool",
    string: "char str",
    any: "mixed any",
    object: "dictionary dict hash",
    Function: "callback func fn",
    RegExp: "regex",
  }).flatMap(([meant, names]) => names.split(" ").map((name) => [name, meant])),
);

/** TypeScript's name for an informal type such as `int`. */
export function formalNameOf(name: string): string | undefined {
  return INFORMAL_NAMES.get(name.toLowerCase());
}
