import type { LinkTarget, TargetSegment } from "../../jsdoc/link-target.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { FileSymbols } from "../../lint/names/file-symbols.js";
import { outlineOf } from "../../project/outline/index.js";
import { SOURCES } from "../../resolve/modules.js";
import { describeMention, missingMemberOf } from "./mentions.js";
import type { Report } from "./messages.js";

export function checkQualifiedName(
  context: RuleContext,
  symbols: FileSymbols,
  block: LintedBlock,
  target: LinkTarget,
): Report | undefined {
  const [root, ...members] = target.segments;
  const isExcused = ({ text }: TargetSegment): boolean => isInFileOf(root?.text ?? "", text, symbols);
  // Outlines answer this, whereas a look-up that fails takes a parse.
  if (members.every(isExcused)) return undefined;
  const missing = missingMemberOf(context, symbols, block, target);
  return missing && !isExcused(missing.segment)
    ? describeMention(context, "unknownInProse", target, missing)
    : undefined;
}

/** Prose also says `Door.oil` for a helper or a hook in the file of `Door`. A member of another class is neither. */
function isInFileOf(owner: string, word: string, { resolver: { modules } }: FileSymbols): boolean {
  for (const file of modules.filesWith(owner, SOURCES)) {
    const outline = file === modules.own.file ? modules.ownOutline() : outlineOf(file);
    if (!outline?.words.has(word)) continue;
    const others = outline.facts.declared.filter(({ name }) => name !== owner);
    if (!others.some(({ members, statics }) => members?.includes(word) === true || statics?.includes(word))) {
      return true;
    }
  }
  return false;
}
