import type { Declaration } from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { textOf } from "../../jsdoc/span.js";
import { declaredNameOf, documentsOtherCode } from "../../lint/code/subject.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { mentions } from "../../project/outline/examples.js";
import type { Call } from "./calls.js";
import type { Evaluator } from "../../mentions/examples/evaluator.js";
import { wordOf } from "../../mentions/examples/example.js";
import type { Library } from "../../mentions/examples/library.js";
import type { Fault } from "./messages.js";
import type { Declarations } from "../../mentions/examples/values.js";

/** Reports a call of `close`, if the examples of `shut` show that `close` was its old name. */
export function checkOldName(evaluator: Evaluator, { callee }: Call): Fault | undefined {
  const { library, surroundings } = evaluator;
  const isMember = callee.type === "MemberExpression" && !callee.computed;
  const at = isMember ? wordOf(callee.property) : callee.type === "Identifier" ? wordOf(callee) : undefined;
  if (!at || (isMember ? surroundings.additions : surroundings.ownNames).has(at.text)) return undefined;
  const meant = library.usage.renamedFrom(at.text, isMember);
  if (meant === undefined) return undefined;
  const value = evaluator.valueOf(isMember ? callee.object : callee);
  if (value.kind === "unknown" && value.isForeign) return undefined;
  return { messageId: "oldName", at, owner: meant, meant };
}

/**
 * Reports examples that were copied from another function: they never use the exported function that they document,
 * under any of its names, but they call one other function of the project.
 */
export function checkSubject(block: LintedBlock, evaluators: readonly Evaluator[]): Map<Evaluator, Fault> {
  const faults = new Map<Evaluator, Fault>();
  const name = block.host.function && declaredNameOf(block.host);
  const library = evaluators[0]?.library;
  if (!library || !name || evaluators.some(({ example }) => mentions(example.text, name))) return faults;
  const { own } = library.resolver.modules;
  const subject = block.host.node?.parent?.type === "Program" ? own.scope.lookUp(name) : undefined;
  if (!subject || exportNameOf(own, name) === undefined || documentsOtherCode(block)) return faults;

  const siblings = new Set<string>();
  for (const evaluator of evaluators) {
    for (const { at, declarations, isRendered } of usedIn(evaluator)) {
      if (leadsTo(library, declarations, subject, name)) return new Map();
      // An example often renders other components around the part that matters.
      if (isRendered || !declarations.every(({ holds }) => holds === "function")) continue;
      siblings.add(at.text);
      if (!faults.has(evaluator)) {
        faults.set(evaluator, { messageId: "otherSubject", at, owner: name, meant: name });
      }
    }
  }
  return siblings.size === 1 ? faults : new Map<Evaluator, Fault>();
}

/** The functions and classes of the project that an example calls or renders by their own names. */
function* usedIn(
  evaluator: Evaluator,
): Generator<{ at: Fault["at"]; declarations: Declaration[]; isRendered: boolean }> {
  const { example, library, surroundings } = evaluator;
  for (const node of example.nodes) {
    const callee = "callee" in node ? node.callee : node.type === "JSXOpeningElement" ? node.name : undefined;
    if (!callee) continue;
    const at = wordOf(callee.type === "MemberExpression" ? callee.property : callee);
    const value = evaluator.valueOf(callee);
    const isUnknown = value.kind === "unknown";
    const isBare =
      callee.type === "Identifier" &&
      isUnknown &&
      !value.isForeign &&
      !surroundings.ownNames.has(callee.name);
    const followed = !isUnknown && value.role === "itself" ? value.declarations : [];
    const found = isBare ? library.exported(callee.name) : followed;
    const declarations = library.resolver.unalias(found);
    if (at && declarations.length > 0) yield { at, declarations, isRendered: !("callee" in node) };
  }
}

/** Whether a callee is the subject under another name, or uses it, so that calling it does show the subject. */
function leadsTo({ resolver }: Library, callees: Declarations, subject: Declarations, name: string): boolean {
  const { modules } = resolver;
  const parts = resolver.partsOf(callees);
  return (
    subject.some((one) => parts.includes(one)) ||
    parts.some(({ inner, callable }) => {
      if (!inner || !callable?.code) return false;
      if (inner.file === modules.own.file) return mentions(textOf(modules.text, callable.code), name);
      return modules.at(inner.file)?.scope.lookUp(name) !== undefined;
    })
  );
}
