import type { Word } from "../../jsdoc/span.js";
import { objectsAmong } from "../../resolve/unions.js";
import type { Verdict } from "../../resolve/verdict.js";
import type { Library } from "./library.js";
import {
  type Declarations,
  declared,
  derived,
  isUntyped,
  type Known,
  learnt,
  UNKNOWN_VALUE,
  untyped,
  type Value,
} from "./values.js";

/** A member that an example takes from a value of the project. */
export interface Access {
  readonly owner: Known;
  readonly name: Word;
  readonly isCalled: boolean;
  /** Whether the example itself may have added a member of this name. */
  readonly isAdded: boolean;
  /** Whether it may have added that to this very owner. */
  readonly isAddedToOwner: () => boolean;
}

/** An access with what the look-up says of it. */
export interface FollowedAccess extends Access {
  /** It is absent if the owner has no type. */
  readonly verdict: Verdict | undefined;
  readonly value: Value;
}

export function followMember(library: Library, access: Access): FollowedAccess {
  const { owner, name, isAdded } = access;
  const isModule = owner.role === "module";
  const label = isModule && owner.kind === "declared" ? name.text : `${owner.label}.${name.text}`;
  const verdict = isUntyped(owner) ? undefined : library.searchMember(ownersFor(library, owner, name), name);
  const giving = (value: Value): FollowedAccess => ({ ...access, verdict, value });
  if (verdict?.status === "found") {
    const inAllFiles = isModule ? library.exportOf(owner.declarations, name.text) : [];
    const members = [...new Set([...verdict.declarations(), ...inAllFiles])];
    const role = owner.role === "typed" || members.some(({ kind }) => kind === "member") ? "typed" : "itself";
    return giving(isModule ? declared(label, members, role) : derived(owner, label, members, role));
  }
  if (isAdded) return giving(UNKNOWN_VALUE);
  // `THREE.Loader` may come from any entry point of the package.
  const namesakes = isPrefix(owner) ? library.exported(name.text) : [];
  if (namesakes.length > 0) return giving(learnt(label, namesakes, "itself"));
  const isOwnObject =
    verdict?.status !== "missing" &&
    holdsOwnObject(library, access, label) &&
    !(isPrefix(owner) && library.existsAnywhere(name));
  return giving(isOwnObject ? untyped(owner, label) : UNKNOWN_VALUE);
}

/** Whether it is a name such as `THREE`, which examples use for the package without an import. */
export function isPrefix({ kind, role }: Known): boolean {
  return kind === "learnt" && role === "module";
}

/** For a type such as `string | Options`, a member that strings and numbers lack is looked for in `Options` alone. */
function ownersFor({ resolver }: Library, { role, declarations }: Known, { text }: Word): Declarations {
  // In `type Node = …; const Node = { … }`, the constant has none of the members of the type.
  const namesakes = role === "itself" ? resolver.unalias(declarations) : [];
  const constants = namesakes.filter(({ kind }) => kind === "variable");
  if (constants.length > 0 && namesakes.some(({ isTypeOnly }) => isTypeOnly)) {
    return namesakes.filter(({ isTypeOnly }) => !isTypeOnly);
  }
  const mayBePrimitive = role !== "typed" || text in String.prototype || text in Number.prototype;
  const objects = mayBePrimitive ? [] : objectsAmong(resolver, declarations);
  return objects.length > 0 ? objects : declarations;
}

/**
 * Whether a property of unknown type still holds an object of the project, rather than the reader's own data. In
 * `db.users.find()`, `db.users` does if the project has the word `users`. Further down, other examples must use the
 * same path.
 */
function holdsOwnObject(
  { resolver, usage }: Library,
  { owner, name, isCalled }: Access,
  label: string,
): boolean {
  const isDeep = !isCalled && isUntyped(owner) && /\.[\w$]+$/.test(owner.label);
  return isDeep ? usage.isReceiver(label) : resolver.vocabulary.isInCodeOrTag(name.text);
}
