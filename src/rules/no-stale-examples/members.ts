import { segmentOf } from "../../jsdoc/link-target.js";
import type { Word } from "../../jsdoc/span.js";
import { lookUp } from "../../resolve/look-up.js";
import { followMembers, memberNamesOf } from "../../resolve/member-paths.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Missing, Verdict } from "../../resolve/verdict.js";
import { isSlipOf } from "../../spelling.js";
import type { Declarations, Library } from "./library.js";
import type { Fault } from "./messages.js";
import { untyped, type Value } from "./values.js";

interface Use {
  readonly isCalled: boolean;
  /** Whether the example itself may have added a member of this name. */
  readonly isAdded: boolean;
}

/** The value of a member, the fault if it is gone, or neither if that cannot be told. */
export function followMember(
  library: Library,
  owner: Value,
  name: Word,
  use: Use,
): Value | Fault | undefined {
  const { origin, isPresumed } = owner;
  if (origin === "stranger") return use.isAdded ? undefined : checkStranger(library, owner, name);
  const label = origin === "module" ? name.text : `${owner.label}.${name.text}`;
  const verdict = origin === "untyped" ? undefined : searchMember(library, owner.declarations, name);
  if (verdict?.status === "found") {
    const declarations = verdict.declarations();
    const isTyped = origin === "declared" || declarations.some(({ kind }) => kind === "member");
    return { declarations, label, origin: isTyped ? "declared" : "exact", isPresumed };
  }
  if (use.isAdded) return undefined;
  if (origin === "prefix") {
    const declarations = library.exported(name.text);
    if (declarations.length > 0) return { declarations, label, origin: "exact" };
    if (existsAnywhere(library, name)) return undefined;
  }
  if (verdict?.status !== "missing") {
    // Plug-ins register their classes under the project's objects.
    const isChecked = origin === "prefix" || (use.isCalled && !looksLikeTypeName(name.text));
    const fault = checkWord(library, owner, name, isChecked);
    return fault ?? (holdsOwnObject(library, owner, name, use, label) ? untyped(owner, label) : undefined);
  }
  const mayExist = isPresumed
    ? library.resolver.vocabulary.has(name.text)
    : origin === "declared" && library.hasHeirWith(owner.declarations, name.text);
  if (mayExist || mayBeRegistered(owner, name, verdict)) return undefined;
  const messageId = origin === "module" ? "notExported" : "unknownMember";
  return { messageId, at: name, owner: owner.label, candidates: verdict.candidates };
}

/** Plug-ins put their classes into objects such as `logger.transports`. */
function mayBeRegistered({ label, origin }: Value, name: Word, { candidates }: Missing): boolean {
  return (
    origin !== "module" &&
    /\.\p{Ll}+$/u.test(label) &&
    looksLikeTypeName(name.text) &&
    ![...candidates()].some((known) => isSlipOf(name.text, known))
  );
}

export function searchMember({ resolver }: Library, owners: Declarations, name: Word): Verdict {
  return followMembers(resolver, owners, [segmentOf(name, ".")]);
}

/** Where the members cannot be listed, a method is still gone if the project's code lacks the very word. */
function checkWord(library: Library, owner: Value, name: Word, isChecked: boolean): Fault | undefined {
  const { resolver } = library;
  if (!isChecked || resolver.vocabulary.mayBeMemberName(name.text)) return undefined;
  const owners = owner.declarations.length > 0 ? owner.declarations : (owner.likelyOwners?.() ?? []);
  if (library.hasUnseenParts(owners)) return undefined;
  const candidates = (): string[] => memberNamesOf(resolver.findMember(owners, "").searched);
  return { messageId: "unknownMethod", at: name, owner: owner.label, candidates };
}

/** A property may hold the reader's own data if the project lacks its name, or if it lies deep in another. */
function holdsOwnObject(
  { resolver, habits }: Library,
  owner: Value,
  name: Word,
  { isCalled }: Use,
  label: string,
): boolean {
  const isDeep = !isCalled && owner.origin === "untyped" && /\.[\w$]+$/.test(owner.label);
  return isDeep ? habits.isReceiver(label) : resolver.vocabulary.has(name.text);
}

function existsAnywhere({ resolver }: Library, name: Word): boolean {
  return (
    lookUp(resolver, [segmentOf(name, "")], { scope: resolver.modules.own.scope }, "either").status !==
    "missing"
  );
}

/** `Asset.load` is stale if nothing is called `Asset`, and the project's `Assets` has a `load`. */
function checkStranger(library: Library, { label, at }: Value, member: Word): Fault | undefined {
  const { vocabulary } = library.resolver;
  if (!at || vocabulary.has(label) || existsAnywhere(library, at)) return undefined;
  const meant = library
    .classNamesLike(label)
    .find(
      (name) =>
        isSlipOf(label, name) && searchMember(library, library.exported(name), member).status === "found",
    );
  return meant === undefined ? undefined : { messageId: "unknownClass", at, owner: meant, meant };
}
