import { Block } from "../jsdoc/block.js";
import { parentPathOf, takesMembers } from "../jsdoc/members/member-tree.js";
import { type Span, textOf } from "../jsdoc/span.js";
import { isDefinition, type Tag } from "../jsdoc/tag.js";
import { Declaration, type Documentation, type Signature } from "./declaration.js";
import { describeJsdocType } from "./jsdoc-types.js";

/** A name, with the member that is taken from it, or else with what shows that it is used whole. */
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
  const parameters = tags.filter(({ kind, inCode }) => kind === "param" && !inCode);

  const passedOn = new Set<Declaration>();

  function typeOf(tag: Tag): Declaration {
    const declaration = new Declaration(tag.name?.text ?? "", "parameter");
    if (describe(declaration, tag) && code && isPassedOn(declaration, textOf(source, code))) {
      passedOn.add(declaration);
    }
    return declaration;
  }

  /** Says whether the dotted tags under the tag are all the members that it has. */
  function describe(declaration: Declaration, { name, type }: Tag): boolean {
    const members = name ? parameters.filter((tag) => parentPathOf(tag.name?.text ?? "") === name.text) : [];
    for (const member of members) {
      describe(declaration.ensureMember(member.name?.segments.at(-1)?.text ?? ""), member);
    }
    const isListed =
      members.length > 0 && takesMembers(type) && !type?.text.endsWith("]") && code !== undefined;
    if (!isListed) describeJsdocType(declaration, type?.root, scope);
    return isListed;
  }

  const returns = tags.filter(({ kind, inCode }) => kind === "returns" && !inCode);
  return (returns.length > 0 ? returns : [undefined]).map((tag) => ({
    parameters: parameters.filter(({ name }) => name?.segments.length === 1).map(typeOf),
    returns: tag && typeOf(tag),
    passedOn,
  }));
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
  // The list of parameters is one such use.
  return wholeUses > 1 || code.includes("...") || !(code.includes(parameter.name) || /\(\s*\{/.test(code));
}
