import { Block } from "../jsdoc/block.js";
import { takesMembers } from "../jsdoc/members/member-tree.js";
import { isDefinition, type Tag } from "../jsdoc/tag.js";
import { Declaration, type Documentation, type Signature } from "./declaration.js";
import { describeJsdocType } from "./jsdoc-types.js";

/** How a function or class can be called: by its annotations if it has any, else by its comment. */
export function signaturesOf({ signatures, documentation }: Declaration): readonly Signature[] {
  if (signatures) return signatures;
  if (!documentation) return [];
  return (documentation.signatures ??= readSignatures(documentation));
}

/** Few signatures are ever asked for, so their blocks are parsed only now. */
function readSignatures({ source, comment, scope }: Documentation): Signature[] {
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
    if (!isListed) describeJsdocType(declaration, type?.root, scope);
    return declaration;
  }

  const returns = tags.filter(({ kind, inCode }) => kind === "returns" && !inCode);
  return (returns.length > 0 ? returns : [undefined]).map((tag) => ({
    parameters: parameters.filter(({ name }) => name?.segments.length === 1).map(typeOf),
    returns: tag && typeOf(tag),
  }));
}
