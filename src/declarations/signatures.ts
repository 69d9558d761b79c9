import { Block } from "../jsdoc/block.js";
import { takesMembers } from "../jsdoc/members/member-tree.js";
import { textOf, type Span } from "../jsdoc/span.js";
import { isDefinition, type Tag } from "../jsdoc/tag.js";
import { Declaration, type Documentation, type Signature } from "./declaration.js";
import { describeJsdocType } from "./jsdoc-types.js";

/** How a function or class can be called: by its annotations if it has any, else by its comment. */
export function signaturesOf({ signatures, documentation, code }: Declaration): readonly Signature[] {
  if (signatures) return signatures;
  if (!documentation) return [];
  return (documentation.signatures ??= readSignatures(documentation, code));
}

/** Few signatures are ever asked for, so their blocks are parsed only now. */
function readSignatures({ source, comment, scope }: Documentation, code: Span | undefined): Signature[] {
  const { tags } = new Block(source, comment);
  if (tags.some(isDefinition)) return [];
  const parameters = tags.filter(({ kind, inCode }) => kind === "param" && !inCode);

  function typeOf({ name, type }: Tag): Declaration {
    const declaration = new Declaration(name?.text ?? "", "parameter");
    const members = name ? parameters.filter((tag) => tag.name?.text.startsWith(`${name.text}.`)) : [];
    for (const member of members) {
      declaration.ensureMember(member.name?.segments[1]?.text ?? "").isOpen = true;
    }
    const isListed = members.length > 0 && takesMembers(type) && !type?.text.endsWith("]");
    if (isListed && code) noteUses(declaration, textOf(source, code));
    else describeJsdocType(declaration, type?.root, scope);
    return declaration;
  }

  const returns = tags.filter(({ kind, inCode }) => kind === "returns" && !inCode);
  return (returns.length > 0 ? returns : [undefined]).map((tag) => ({
    parameters: parameters.filter(({ name }) => name?.segments.length === 1).map(typeOf),
    returns: tag && typeOf(tag),
  }));
}

/** Dotted tags often list only some of the keys that a function takes, and its text shows signs of the others. */
function noteUses(parameter: Declaration, code: string): void {
  let wholeUses = 0;
  for (const [, name, member, isPassed] of code.matchAll(
    /(?<![\w$.])([\w$]+)(?:\??\.([\w$]+)|(?=\s*([,;)}[])))/g,
  )) {
    if (name === parameter.name) parameter.noteUse(member);
    if (name === "arguments" || (name === parameter.name && isPassed)) wholeUses++;
  }
  // The list of parameters is one such use.
  parameter.isPassedOn =
    wholeUses > 1 || code.includes("...") || !(code.includes(parameter.name) || /\(\s*\{/.test(code));
}
