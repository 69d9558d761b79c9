import { assignmentIn, type FunctionNode } from "../../declarations/syntax.js";
import { describeCode } from "../../lint/code/documented-code.js";
import { isStub } from "../../lint/code/stubs.js";
import type { LintedBlock } from "../../lint/linted-file.js";

/** Whether the comment describes more than this body: overrides, a getter, or the instance that `new` makes. */
export function isHook(block: LintedBlock, documented: FunctionNode): boolean {
  const { body, parent } = documented;
  const statements = body?.type === "BlockStatement" ? body.body : [];
  const isMember = parent.type !== "VariableDeclarator" && documented.type !== "FunctionDeclaration";
  const assigns = assignmentIn(statements[0]) !== undefined;
  return (
    isStub(block, documented) ||
    (isMember && statements.length <= 1 && !assigns) ||
    statements.at(-1)?.type === "ThrowStatement" ||
    ("kind" in parent && parent.kind === "set") ||
    describeCode(block, block.host).isClassLike()
  );
}
