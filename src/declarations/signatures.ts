import { Block } from "../jsdoc/block.js";
import { parentPathOf, takesMembers } from "../jsdoc/members/member-tree.js";
import { type Span, textOf } from "../jsdoc/span.js";
import { isDefinition, type Tag, type TagName } from "../jsdoc/tag.js";
import { memoize } from "../memoize.js";
import { append } from "../multimap.js";
import { Declaration, type Documentation, type Signature } from "./declaration.js";
import { describeJsdocType } from "./jsdoc-types.js";

/** Matches a name with the member after it, as in `options.size`, or with a mark that shows it is used whole, as in `options)`. */
const USE = /(?<![\w$.])([\w$]+)(?:\??\.([\w$]+)|(?=\s*([,;)}[]|\|\||\?\?|=(?![=>]))))/g;
/** `options = options || {}` hands nothing on. */
const FALLBACK = /(?<![\w$.])([\w$]+) *= *\1 *(?:\|\||\?\?)/g;

/** How a function or class can be called: by its annotations if it has any, else by its comment. */
export function signaturesOf({ callable }: Declaration): readonly Signature[] {
  const { signatures, documentation, code } = callable ?? {};
  if (signatures) return signatures;
  if (!documentation) return [];
  return (documentation.signatures ??= readSignatures(documentation, code));
}

/** Few signatures are ever asked for, so their blocks are parsed only now. */
function readSignatures({ source, comment, scope }: Documentation, code: Span | undefined): Signature[] {
  const { tags } = new Block(source, comment);
  if (tags.some(isDefinition)) return [];
  const tagsByName = new Map<string, Tag[]>();
  const membersByName = new Map<string, TagName[]>();
  const positions: string[] = [];
  for (const tag of tags) {
    const { kind, name, inCode } = tag;
    if (kind !== "param" || inCode || !name) continue;
    if (name.segments.length === 1) positions.push(name.text);
    else if (!tagsByName.has(name.text)) append(membersByName, parentPathOf(name.text) ?? "", name);
    append(tagsByName, name.text, tag);
  }

  /** Says whether the dotted tags under a name are all the members that it has. */
  function describe(declaration: Declaration, name: string): boolean {
    const members = membersByName.get(name) ?? [];
    for (const { text, segments } of members) {
      describe(declaration.ensureMember(segments.at(-1)?.text ?? ""), text);
    }
    let areAllListed = true;
    for (const { type } of tagsByName.get(name) ?? []) {
      const isListed = members.length > 0 && takesMembers(type) && !type?.text.endsWith("]") && !!code;
      if (!isListed) describeJsdocType(declaration, type?.root, scope);
      areAllListed &&= isListed;
    }
    return areAllListed;
  }

  const passedOn = new Set<Declaration>();
  const parameterNamed = memoize((name: string) => {
    const parameter = new Declaration(name, "parameter");
    if (describe(parameter, name) && code && isPassedOn(parameter, textOf(source, code))) {
      passedOn.add(parameter);
    }
    return parameter;
  });
  const parameters = positions.map((name) => parameterNamed(name));

  const results = tags
    .filter(({ kind, inCode }) => kind === "returns" && !inCode)
    .map(({ type }) => {
      const result = new Declaration("", "parameter");
      describeJsdocType(result, type?.root, scope);
      return result;
    });
  return (results.length > 0 ? results : [undefined]).map((returns) => ({ parameters, returns, passedOn }));
}

/**
 * Dotted tags often list only some of the keys that a function takes. This notes those that its text uses,
 * and says whether it may hand the rest on.
 */
function isPassedOn(parameter: Declaration, code: string): boolean {
  let wholeUses = 0;
  for (const [, name, member, isPassed] of code.replace(FALLBACK, "").matchAll(USE)) {
    if (name === parameter.name) parameter.noteUse(member);
    if (name === "arguments" || (name === parameter.name && isPassed)) wholeUses++;
  }
  // The parameter's own declaration looks like one use of the whole, so it takes two.
  return wholeUses > 1 || code.includes("...") || !(code.includes(parameter.name) || /\(\s*\{/.test(code));
}
