import { type Edit, replace } from "../../jsdoc/edits.js";
import { forEachBlock } from "../../lint/linted-file.js";
import { typeReaderOf } from "../../lint/readers.js";
import { compilerIf, type Finding, reportInCode, reportInComment } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { choose } from "../../lint/settings.js";
import { addLabel, claimLabel, labelFromType, moveMarks, removeLabel } from "./edits.js";
import { findOrderFault, isSoundWithMarksMoved } from "./order.js";
import { type Element, type Tuple, tupleOfNode, tuplesInType } from "./tuples.js";

const MODES = ["consistent", "always", "never"] as const;

const messages = {
  mixed:
    "Only some elements of this tuple have a label, so editors name the others by position. Label all or none.",
  mixedSpread:
    "This spread brings in elements without labels, unlike the rest of the tuple. Label all or none.",
  missing: "This tuple has elements without a label, which editors name by position. Label each one.",
  unexpected: "Tuples have no labels in this project. Remove them.",
  repeated: "Another element is already labelled `{{label}}`, so editors cannot tell them apart. Rename one.",
  misplacedOptional: "{{Reader}} rejects `?` after the type of a labelled element. Write `{{label}}?:`.",
  misplacedRest: "{{Reader}} rejects `...` after a label. Write `...{{label}}:`.",
  requiredAfterOptional:
    "{{Reader}} rejects a required element after an optional one. Make both optional, or write `| undefined` in the earlier type.",
  optionalAfterRest: "{{Reader}} rejects an optional element after a rest element. Move it before that one.",
  restAfterRest: "{{Reader}} rejects a second rest element. Write one, with a union of both types.",
  optionalRest: "{{Reader}} rejects an optional rest element. Remove the `?`, since it may be empty anyway.",
  addLabels: "Label every element.",
  removeLabels: "Remove the labels.",
  rename: "Rename it to `{{label}}`.",
};

type Mode = (typeof MODES)[number];
type MessageId = keyof typeof messages;

export default createRule<MessageId, [{ labels?: Mode }?]>({
  name: "consistent-tuple-labels",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the elements of a tuple type to be labelled alike",
      inTypeScript: "all",
      kinds: {
        labels: ["mixed", "mixedSpread", "missing", "unexpected"],
        repeated: ["repeated"],
        "misplaced-mark": ["misplacedOptional", "misplacedRest"],
        order: ["requiredAfterOptional", "optionalAfterRest", "restAfterRest", "optionalRest"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          labels: {
            type: "string",
            description: '`"consistent"`: all elements or none. `"always"`: all. `"never"`: none.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ labels: "consistent" }],
    messages,
  },
  create(context) {
    const mode = choose('The option "labels"', context.options[0]?.labels, MODES);
    const source = context.sourceCode.text;
    const readsJsdoc = typeReaderOf(context) === "typescript";

    return {
      ...(readsJsdoc &&
        forEachBlock(context, (block) => {
          for (const type of block.types) {
            if (!mayBeReported(type.text, mode)) continue;
            for (const tuple of tuplesInType(context, block, type)) {
              for (const finding of check(tuple, mode, source, true)) reportInComment(context, finding);
            }
          }
        })),
      TSTupleType(node): void {
        for (const finding of check(tupleOfNode(context, node), mode, source, false)) {
          reportInCode(context, finding);
        }
      },
    };
  },
});

/** Spares most types a parse. Without a label, a spread or a `?`, a tuple is wrong only where labels are required. */
function mayBeReported(type: string, mode: Mode): boolean {
  const bracket = type.search(/\[[^\]]/);
  return (
    bracket >= 0 && (mode === "always" || /[:?]|\.\.\./.test(type.slice(bracket, type.lastIndexOf("]"))))
  );
}

/** No edit may leave a tuple that TypeScript rejects. So each also moves the misplaced marks, or else none is offered. */
function* check(
  tuple: Tuple,
  mode: Mode,
  source: string,
  isInComment: boolean,
): Generator<Finding<MessageId>> {
  const { elements } = tuple;
  const fault = findOrderFault(elements);
  // The advice to move a mark would be wrong for the elements of a wrong order.
  const misordered = [fault?.element, fault?.earlier];
  const marks = elements.flatMap((element) => misplacedMarkOf(element) ?? []);
  const replaced = marks.find(({ element }) => misordered.includes(element));
  // TypeScript itself reports the order in its own syntax, and people read `[string?, number]` as nullable.
  if (fault && (isInComment || replaced)) {
    yield { at: replaced?.at ?? fault.element, costsOnly: compilerIf(!replaced), messageId: fault.messageId };
  }

  const isSound = isSoundWithMarksMoved(elements);
  const moves = elements.flatMap(moveMarks);
  for (const { element, ...mark } of mode === "never" ? [] : marks) {
    if (!misordered.includes(element)) yield { ...mark, fix: isSound ? moves : undefined };
  }
  for (const { fix, suggest = [], ...finding } of checkLabels(tuple, mode, source)) {
    const completed = (
      messageId: MessageId,
      edits: readonly Edit[] | undefined,
    ): readonly Edit[] | undefined => {
      const removesLabels = messageId === "removeLabels" || messageId === "unexpected";
      return isSound && edits ? [...edits, ...(removesLabels ? [] : moves)] : undefined;
    };
    yield {
      ...finding,
      fix: completed(finding.messageId, fix),
      suggest: suggest.map((one) => ({ ...one, fix: completed(one.messageId, one.fix) })),
    };
  }
}

function misplacedMarkOf(element: Element): (Finding<MessageId> & { readonly element: Element }) | undefined {
  const { label, questionMark, restAfterLabel } = element;
  const at = restAfterLabel ?? questionMark;
  return (
    label &&
    at && {
      element,
      at,
      messageId: restAfterLabel ? "misplacedRest" : "misplacedOptional",
      data: { label: label.text },
    }
  );
}

function* checkLabels(tuple: Tuple, mode: Mode, source: string): Generator<Finding<MessageId>> {
  const { elements } = tuple;
  const labelled = elements.filter(({ label }) => label);
  const bare = elements.filter(({ label, spread }) => !label && !spread);
  const withoutLabels = labelled.flatMap((element) => removeLabel(element, source));
  if (mode === "never") {
    if (labelled.length > 0) yield { at: tuple, messageId: "unexpected", fix: withoutLabels };
    return;
  }

  const spreads = elements.flatMap((element) => {
    const brought = elements.length > 1 ? element.spread?.() : undefined;
    return brought ? [{ element, ...brought }] : [];
  });
  const taken = new Map(spreads.flatMap(({ labels }) => [...labels].map((label) => [label, 1])));
  yield* checkRepeats(labelled, taken);

  const labelledSpread = spreads.find(({ labels }) => labels.size > 0);
  const bareSpread = spreads.find(
    ({ hasUnlabelled, element }) =>
      hasUnlabelled && (labelled.length > 0 || element !== labelledSpread?.element),
  );
  const removal = {
    messageId: "removeLabels",
    fix: labelledSpread || mode === "always" ? undefined : withoutLabels,
  } as const;
  const hasLabels = labelled.length > 0 || labelledSpread !== undefined;
  if (bare.length > 0 && (hasLabels || mode === "always")) {
    const names = bare.map(labelFromType);
    const isCertain =
      !bareSpread &&
      new Set(names).size === names.length &&
      names.every((name) => name !== undefined && !taken.has(name));
    const positions = new Map(elements.map((element, index) => [element, index + 1]));
    const fix = bare.flatMap((element, index) =>
      addLabel(element, claimLabel(names[index] ?? `item${positions.get(element) ?? 0}`, taken)),
    );
    const finding = { at: tuple, messageId: hasLabels ? "mixed" : "missing" } as const;
    yield isCertain
      ? { ...finding, fix }
      : { ...finding, suggest: [{ messageId: "addLabels", fix }, removal] };
  } else if (bareSpread && hasLabels) {
    yield { at: bareSpread.element, messageId: "mixedSpread", suggest: [removal] };
  }
}

/** Adds the labels to `taken`. */
function* checkRepeats(
  labelled: readonly Element[],
  taken: Map<string, number>,
): Generator<Finding<MessageId>> {
  const seen = new Set(taken.keys());
  for (const { label } of labelled) if (label) taken.set(label.text, 1);

  for (const { label } of labelled) {
    if (!label) continue;
    const data = { label: label.text };
    // `_` is the usual label for an element that nobody reads.
    if (seen.has(label.text) && label.text !== "_") {
      const free = claimLabel(label.text, taken);
      yield {
        at: label,
        messageId: "repeated",
        data,
        suggest: [{ messageId: "rename", data: { label: free }, fix: [replace(label, free)] }],
      };
    }
    seen.add(label.text);
  }
}
