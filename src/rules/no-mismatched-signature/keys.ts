import type { Declaration } from "../../declarations/declaration.js";
import { annotationOfParameter } from "../../declarations/node-shapes.js";
import type { Node } from "../../declarations/syntax.js";
import { segmentOf } from "../../jsdoc/link-target.js";
import { beforeHyphen, respell } from "../../jsdoc/members/path-edits.js";
import type { NameSegment, Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean } from "../../lint/reporting.js";
import { followMembers } from "../../resolve/member-paths.js";
import type { Resolver } from "../../resolve/resolver.js";
import { elementsOf, objectsAmong } from "../../resolve/unions.js";
import type { Missing } from "../../resolve/verdict.js";
import type { Report } from "./messages.js";

/** Reports the keys that none of the annotations has. There is one parameter for each overload. */
export function* checkKeys(
  context: RuleContext,
  block: LintedBlock,
  tags: readonly Tag[],
  parameters: readonly Node[],
): Generator<Report> {
  const isAnnotated = parameters.every((parameter) => annotationOfParameter(parameter));
  const symbols = isAnnotated ? symbolsOf(context) : undefined;
  if (!symbols) return;
  const types = parameters.flatMap((parameter) => symbols.typeOfParameter(block, parameter) ?? []);

  for (const { name } of tags) {
    const missing = name && findMissingKey(symbols.resolver, types, name.segments);
    if (!missing) continue;
    const { key, candidates } = missing;
    const near = nearNamesIn(context, key.text, candidates);
    yield {
      at: key,
      messageId: "noSuchKey",
      data: {
        name: key.text,
        owner: block.source.slice(name.start, key.start).replace(/\??\. *$|\[$/, ""),
        advice: didYouMean(near, "Correct the name or remove the tag."),
      },
      suggest: near.map((text) => ({ messageId: "write", data: { text }, fix: [respell(key, text)] })),
    };
  }
}

/** Follows a path such as `rows[].tag` from the type of its first name. */
function findMissingKey(
  resolver: Resolver,
  rootTypes: readonly Declaration[],
  segments: readonly NameSegment[],
): { key: NameSegment; candidates: Missing["candidates"] } | undefined {
  let types = rootTypes;
  for (const [index, key] of segments.entries()) {
    // The dot in `@param options.` only ends a sentence.
    if (key.text === "") return undefined;
    if (key.form === "variable" || (/^\d+$/.test(key.text) && elementsOf(resolver, types).length > 0)) {
      types = elementsOf(resolver, types);
    } else if (index > 0) {
      // `text.length` may be about the `string` of a union.
      const owners = key.text in String.prototype ? types : objectsAmong(resolver, types);
      const verdict = followMembers(resolver, owners, [segmentOf(key, ".")]);
      if (verdict.status === "open") return undefined;
      if (verdict.status === "missing") {
        // A type without members, such as `{}`, takes anything.
        const mayBeFine = !verdict.hasMembers || [...verdict.candidates()].includes(beforeHyphen(key));
        return mayBeFine ? undefined : { key, candidates: verdict.candidates };
      }
      types = verdict.declarations();
    }
    for (let mark = 0; mark < key.arrayMarks; mark++) types = elementsOf(resolver, types);
    if (types.length === 0) return undefined;
  }
  return undefined;
}
