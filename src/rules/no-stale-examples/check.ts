import { replace } from "../../jsdoc/edits.js";
import { between } from "../../jsdoc/span.js";
import { declaredNameOf } from "../../lint/code/subject.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean, excerpt } from "../../lint/reporting.js";
import { checkCall } from "./calls.js";
import { Evaluator } from "./evaluator.js";
import { type Example, wordOf } from "./example.js";
import { checkImport } from "./imports.js";
import type { Library } from "./library.js";
import type { Fault, Report } from "./messages.js";
import { checkOldName, checkSubject } from "./subjects.js";
import type { Value } from "./values.js";

const PLACEHOLDER = /^(?:[mM]y|[yY]our)\p{Lu}/u;

/** Checks the examples of one comment or one Markdown file. Each may go on from those before it. */
export function checkExamples(
  context: RuleContext,
  library: Library,
  examples: readonly Example[],
  block: LintedBlock | undefined,
): Report[] {
  const earlier = new Map<string, Value | undefined>();
  const surroundings = {
    earlier,
    subject: block && declaredNameOf(block.host),
    ownNames: new Set(examples.flatMap(({ bindings }) => [...bindings.keys()])),
    addedMembers: new Set(examples.flatMap(({ addedMembers }) => [...addedMembers])),
  };
  const faults = new Map<Evaluator, (Fault | undefined)[]>();
  for (const example of examples) {
    const evaluator = new Evaluator(example, library, surroundings);
    const declared = [...example.bindings.keys()].map((name) => [name, evaluator.valueOfName(name)] as const);
    const others = [...findFaults(context, evaluator)];
    faults.set(evaluator, [...evaluator.faults, ...others]);
    for (const [name, value] of declared) earlier.set(name, value);
  }
  const copied =
    block && wants(context, "otherSubject") ? checkSubject(block, [...faults.keys()]) : undefined;

  const lostImports = new Map(
    [...faults.values()]
      .flat()
      .flatMap((fault) => (fault?.messageId === "notExported" ? [[fault.at.text, fault]] : [])),
  );

  return [...faults].flatMap(([evaluator, found]) => {
    const { example } = evaluator;
    // Several checks may blame one name, and the first has the best evidence.
    const byPlace = new Map<number, Fault>();
    for (const fault of [...found, copied?.get(evaluator), ...findCallsOf(lostImports, evaluator)]) {
      if (
        !fault ||
        PLACEHOLDER.test(fault.at.text) ||
        example.excused.some(({ start, end }) => start <= fault.at.start && fault.at.start < end)
      ) {
        continue;
      }
      const first = byPlace.get(fault.at.start) ?? fault;
      byPlace.set(fault.at.start, { ...first, meant: first.meant ?? fault.meant });
    }
    return [...byPlace.values()].map((fault) => describe(context, example, fault));
  });
}

function* findFaults(context: RuleContext, evaluator: Evaluator): Generator<Fault | undefined> {
  for (const node of evaluator.example.nodes) {
    if (node.type === "MemberExpression" || node.type === "TSQualifiedName") evaluator.valueOf(node);
    yield checkImport(evaluator.library, node);
    if (node.type !== "CallExpression" && node.type !== "NewExpression") continue;
    if (wants(context, "unknownOption", "extraArgument")) yield* checkCall(evaluator, node);
    if (wants(context, "oldName")) yield checkOldName(evaluator, node);
  }
}

/** A piece without the import of another still calls what is gone. */
function* findCallsOf(
  lostImports: ReadonlyMap<string, Fault>,
  { example, library }: Evaluator,
): Generator<Fault> {
  for (const node of lostImports.size > 0 ? example.nodes : []) {
    const at = "callee" in node && node.callee.type === "Identifier" ? wordOf(node.callee) : undefined;
    const lost = at && !example.bindings.has(at.text) && lostImports.get(at.text);
    if (lost && !library.resolver.vocabulary.isInCode(at.text)) yield { ...lost, at };
  }
}

function describe(context: RuleContext, example: Example, fault: Fault): Report {
  const { messageId, owner, candidates, meant, at: word } = fault;
  const at = between(example.start + word.start, example.start + word.end);
  const choices = meant === undefined ? candidates && nearNamesIn(context, word.text, candidates) : [meant];
  const isUnquoted = word.end - word.start === word.text.length;
  return {
    at,
    messageId,
    data: {
      owner: excerpt(owner),
      name: excerpt(fault.name ?? word.text),
      advice: didYouMean(choices ?? [], "Update the example."),
    },
    suggest: choices?.map((name) => ({
      messageId: "useName",
      data: { name },
      fix: isUnquoted ? [replace(at, name)] : undefined,
    })),
  };
}
