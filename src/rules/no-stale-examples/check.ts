import { replace } from "../../jsdoc/edits.js";
import { between, type Span } from "../../jsdoc/span.js";
import { documentedNameOf } from "../../lint/code/subject.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean, excerpt } from "../../lint/reporting.js";
import { append } from "../../multimap.js";
import { checkCall } from "./calls.js";
import { checkClassName } from "./class-names.js";
import { type Evaluator, followExamples } from "../../mentions/examples/evaluator.js";
import { type Example, wordOf } from "../../mentions/examples/example.js";
import { checkImport, checkNamedExport } from "./imports.js";
import type { Library } from "../../mentions/examples/library.js";
import { checkAnnotated } from "./literals.js";
import { checkAccess } from "./members.js";
import type { Fault, Report } from "./messages.js";
import { checkProps } from "./props.js";
import { checkOldName, checkSubject } from "./subjects.js";

const PLACEHOLDER = /^(?:[mM]y|[yY]our)\p{Lu}/u;
/** If a page calls more unknown methods than this, it is taken to describe a plug-in that adds them. */
const MAX_UNKNOWN_METHODS = 3;

/** Checks the examples of one comment or one page. Each may go on from those before it. */
export function checkExamples(
  context: RuleContext,
  library: Library,
  examples: readonly Example[],
  block: LintedBlock | undefined,
): Report[] {
  const faults = new Map<Evaluator, (Fault | undefined)[]>();
  for (const evaluator of followExamples(library, examples, block && documentedNameOf(block))) {
    const others = [...findFaults(context, evaluator)];
    const ofMembers = Array.from(evaluator.accesses.values(), (access) => checkAccess(library, access));
    faults.set(evaluator, [...others, ...ofMembers].sort(byEvidence));
  }
  const copied =
    block && wants(context, "otherSubject") ? checkSubject(block, [...faults.keys()]) : undefined;

  const all = [...faults.values()].flat().filter((fault) => fault !== undefined);
  const lostImports = new Map(
    all.flatMap((fault) => (fault.messageId === "notExported" ? [[fault.at.text, fault]] : [])),
  );
  const addedElsewhere = callsOfPlugInsAmong(all);

  return [...faults].flatMap(([evaluator, found]) => {
    const { example } = evaluator;
    // Several checks may blame one name, and the first has the best evidence.
    const byPlace = new Map<number, Fault>();
    for (const fault of [...found, copied?.get(evaluator), ...findCallsOf(lostImports, evaluator)]) {
      if (
        !fault ||
        addedElsewhere.has(fault) ||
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
    if (/MemberExpression$|^TSQualifiedName$/.test(node.type)) evaluator.valueOf(node);
    if (node.type === "MemberExpression") {
      yield checkNamedExport(evaluator, node) ?? checkClassName(evaluator, node);
    }
    if (node.type === "JSXOpeningElement") yield* checkProps(evaluator, node);
    yield* checkAnnotated(evaluator, node);
    yield checkImport(evaluator.library, node);
    if (node.type !== "CallExpression" && node.type !== "NewExpression") continue;
    if (wants(context, "unknownOption", "unknownString", "extraArgument")) yield* checkCall(evaluator, node);
    if (wants(context, "oldName")) yield checkOldName(evaluator, node);
  }
}

function callsOfPlugInsAmong(faults: readonly Fault[]): Set<Fault> {
  const byOwner = new Map<string, Fault[]>();
  for (const fault of faults) if (fault.messageId === "unknownMethod") append(byOwner, fault.owner, fault);
  return new Set(
    [...byOwner.values()]
      .filter((calls) => new Set(calls.map(({ at }) => at.text)).size > MAX_UNKNOWN_METHODS)
      .flat(),
  );
}

/** A fault that declarations prove comes before one that is only inferred from other examples. */
function byEvidence(a: Fault | undefined, b: Fault | undefined): number {
  return Number(a?.messageId === "oldName") - Number(b?.messageId === "oldName");
}

/** Once one example imports a name that is gone, calls of that name in the other examples are stale too. */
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
  const {
    messageId,
    owner,
    candidates,
    meant,
    advice = "Update the example.",
    importByName,
    at: word,
  } = fault;
  const inFile = <Part extends Span>(part: Part): Part => ({
    ...part,
    ...between(example.start + part.start, example.start + part.end),
  });
  const at = inFile(word);
  const choices = meant === undefined ? candidates && nearNamesIn(context, word.text, candidates) : [meant];
  const isUnquoted = word.end - word.start === word.text.length;
  const renames = (choices ?? []).map((name) => ({
    messageId: "useName" as const,
    data: { name },
    fix: isUnquoted ? [replace(at, name)] : undefined,
  }));
  return {
    at,
    messageId,
    data: {
      owner: excerpt(owner),
      name: excerpt(fault.name ?? word.text),
      advice: didYouMean(choices ?? [], advice),
    },
    suggest: [
      ...renames,
      { messageId: "importByName", data: { name: word.text }, fix: importByName?.map(inFile) },
    ],
  };
}
