import type { TSESTree } from "@typescript-eslint/utils";

import type { Declaration } from "../../declarations/declaration.js";
import { signaturesOf } from "../../declarations/signatures.js";
import { type Node, spanOf } from "../../declarations/syntax.js";
import { isSlipOf } from "../../spelling.js";
import type { Evaluator } from "./evaluator.js";
import { ELISION, wordOf } from "./example.js";
import type { Declarations, Library } from "./library.js";
import { searchMember } from "./members.js";
import type { Fault } from "./messages.js";
import type { Value } from "./values.js";

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Holds the arguments of a call against the signatures of what it calls. */
export function* checkCall(evaluator: Evaluator, { callee, arguments: written }: Call): Generator<Fault> {
  const called = written.length > 0 ? evaluator.valueOf(callee) : undefined;
  if (!called || called.isPresumed || called.declarations.length === 0) return;
  const { library } = evaluator;
  const vague = written.findIndex(isVague);
  const passed = vague < 0 ? written : written.slice(0, vague);

  const most = maxArgumentsOf(library, called.declarations);
  const extra = passed[most];
  if (extra) {
    const name = most === 0 ? "no arguments" : `at most ${most} argument${most === 1 ? "" : "s"}`;
    yield { messageId: "extraArgument", at: { ...spanOf(extra), text: "" }, owner: called.label, name };
  }

  const signatures = passed.some(isObject) ? library.signaturesOf(called.declarations) : [];
  for (const [index, argument] of passed.entries()) {
    const types = signatures.map(({ parameters }) => parameters[index]);
    if (!isObject(argument) || types.length === 0 || !types.every((type) => type !== undefined)) continue;
    const isPassedOn = signatures.some(({ passedOn }) => types.some((type) => passedOn?.has(type)));
    yield* checkOptions(library, called, argument, types, isPassedOn);
  }
}

function* checkOptions(
  library: Library,
  called: Value,
  { properties }: TSESTree.ObjectExpression,
  types: Declarations,
  isPassedOn: boolean,
): Generator<Fault> {
  for (const property of properties) {
    const at = property.type === "Property" && !property.computed ? wordOf(property.key) : undefined;
    if (!at || property.type !== "Property") continue;
    const verdict = searchMember(library, types, at);
    if (verdict.status === "found" && isObject(property.value)) {
      // A part of a union that lacks the key may still take anything.
      const isSure = library.resolver.findMember(types, "").gaps.size === 0;
      if (isSure) yield* checkOptions(library, called, property.value, verdict.declarations(), isPassedOn);
    }
    const keys = verdict.status === "missing" ? [...verdict.candidates()] : [];
    // A type without members, such as `{}`, takes anything. Options that are handed on may have more keys.
    if (keys.length > 0 && (!isPassedOn || keys.some((key) => isSlipOf(at.text, key)))) {
      yield { messageId: "unknownOption", at, owner: called.label, candidates: () => keys };
    }
  }
}

function maxArgumentsOf({ resolver }: Library, callees: Declarations): number {
  const values = resolver.unalias(callees).filter(({ isTypeOnly }) => !isTypeOnly);
  const countOf = (callee: Declaration): number => {
    const { callable, holds, sources, typing } = callee;
    // A type or a second value may bring signatures that are written elsewhere.
    const isSpeltOut = holds === "class" || (!sources && typing === undefined);
    const documented = signaturesOf(callee).map(({ parameters }) => parameters.length);
    return Math.max((isSpeltOut ? callable?.maxArguments : undefined) ?? Infinity, ...documented);
  };
  return values.length > 0 ? Math.max(...values.map(countOf)) : Infinity;
}

function isObject(node: Node): node is TSESTree.ObjectExpression {
  return node.type === "ObjectExpression";
}

/** After a spread or an elision, nobody knows at which place an argument stands. */
function isVague(argument: Node): boolean {
  return argument.type === "SpreadElement" || (argument.type === "Identifier" && ELISION.test(argument.name));
}
