import type { TSESTree } from "@typescript-eslint/utils";

import { looksLikeTypeName } from "../../resolve/place.js";
import { isSlipOf } from "../../spelling.js";
import type { Evaluator } from "../../mentions/examples/evaluator.js";
import { wordOf } from "../../mentions/examples/example.js";
import type { Fault } from "./messages.js";

/** `Asset.load` is stale if nothing is called `Asset`, and the project's `Assets` has a `load`. */
export function checkClassName(
  evaluator: Evaluator,
  { object, property, computed }: TSESTree.MemberExpression,
): Fault | undefined {
  const { example, library, surroundings } = evaluator;
  const binding = object.type === "Identifier" ? example.bindings.get(object.name) : undefined;
  const source = typeof binding?.from === "object" && binding.keys.length === 0 ? binding.from : object;
  const written = source.type === "NewExpression" ? source.callee : source;
  const [at, member] = written.type === "Identifier" && !computed ? [wordOf(written), wordOf(property)] : [];
  if (!at || !member || !looksLikeTypeName(at.text)) return undefined;
  if (surroundings.ownNames.has(at.text) || surroundings.additions.has(member.text)) return undefined;
  const value = evaluator.valueOf(written);
  if (value.kind !== "unknown" || value.isForeign) return undefined;
  if (library.resolver.vocabulary.isInCodeOrTag(at.text) || library.existsAnywhere(at)) return undefined;
  const meant = library
    .capitalisedWordsLike(at.text)
    .find(
      (name) =>
        isSlipOf(at.text, name) && library.searchMember(library.exported(name), member).status === "found",
    );
  return meant === undefined ? undefined : { messageId: "unknownClass", at, owner: meant, meant };
}
