import type { TSESTree } from "@typescript-eslint/utils";

import type { Declaration } from "../../declarations/declaration.js";
import { signaturesOf } from "../../declarations/signatures.js";
import { type Node, spanOf } from "../../declarations/syntax.js";
import type { Evaluator } from "../../mentions/examples/evaluator.js";
import { ELISION } from "../../mentions/examples/example.js";
import type { Library } from "../../mentions/examples/library.js";
import { checkLiteral, isCheckable } from "./literals.js";
import { checkAccess } from "./members.js";
import type { Fault } from "./messages.js";
import type { Declarations } from "../../mentions/examples/values.js";

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Checks the arguments of a call against the signatures of what it calls. */
export function* checkCall(evaluator: Evaluator, { callee, arguments: written }: Call): Generator<Fault> {
  const called = written.length > 0 ? evaluator.valueOf(callee) : undefined;
  if (!called || called.kind === "unknown" || called.declarations.length === 0) return;
  const { library } = evaluator;
  // A method that is used on the wrong side of its class is not blamed for its arguments too.
  const access = callee.type === "MemberExpression" ? evaluator.accesses.get(callee.property) : undefined;
  if (access && checkAccess(library, access)) return;
  const vague = written.findIndex(isVague);
  const passed = vague < 0 ? written : written.slice(0, vague);

  const most = called.kind === "declared" ? maxArgumentsOf(library, called.declarations) : Infinity;
  const extra = passed[most];
  if (extra) {
    const name = most === 0 ? "no arguments" : `at most ${most} argument${most === 1 ? "" : "s"}`;
    yield { messageId: "extraArgument", at: { ...spanOf(extra), text: "" }, owner: called.label, name };
  }

  for (const [index, argument] of passed.entries()) {
    if (!isCheckable(argument)) continue;
    const { types, isPassedOn } = library.parameterOf(called.declarations, index);
    if (types.length === 0) continue;
    yield* checkLiteral(library, argument, types, { owner: called, messageId: "unknownOption", isPassedOn });
  }
}

function maxArgumentsOf({ resolver }: Library, callees: Declarations): number {
  const values = resolver.unalias(callees).filter(({ isTypeOnly }) => !isTypeOnly);
  const countOf = (callee: Declaration): number => {
    const { callable, holds, sources, typing } = callee;
    // A function with a declared type, or one that is assigned twice, may have more signatures than its code shows.
    const isSpeltOut = holds === "class" || (!sources && typing === undefined);
    const documented = signaturesOf(callee).map(({ parameters }) => parameters.length);
    return Math.max((isSpeltOut ? callable?.maxArguments : undefined) ?? Infinity, ...documented);
  };
  return values.length > 0 ? Math.max(...values.map(countOf)) : Infinity;
}

/** After a spread or an elision, nobody knows at which place an argument stands. */
function isVague(argument: Node): boolean {
  return argument.type === "SpreadElement" || (argument.type === "Identifier" && ELISION.test(argument.name));
}
