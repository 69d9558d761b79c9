import type { Declaration } from "../../declarations/declaration.js";
import type { Word } from "../../jsdoc/span.js";
import { isImplicitMember } from "../../resolve/built-ins.js";
import { hasHeirWith } from "../../resolve/heirs.js";
import { memberNamesOf } from "../../resolve/member-paths.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import { objectsAmong } from "../../resolve/unions.js";
import type { Missing } from "../../resolve/verdict.js";
import { isSlipOf } from "../../spelling.js";
import { checkPassedOn } from "./entry-points.js";
import type { Library } from "./library.js";
import type { Fault } from "./messages.js";
import {
  type Declarations,
  declared,
  derived,
  isUntyped,
  type Known,
  learnt,
  relativesOf,
  UNKNOWN_VALUE,
  untyped,
  type Value,
} from "./values.js";

interface Use {
  readonly isCalled: boolean;
  /** Whether the example itself may have added a member of this name. */
  readonly isAdded: boolean;
}

/** The value of a member, or the fault if it is gone. */
export function followMember(library: Library, owner: Known, name: Word, use: Use): Value | Fault {
  const isModule = owner.role === "module";
  const label = isModule && owner.kind === "declared" ? name.text : `${owner.label}.${name.text}`;
  const verdict = isUntyped(owner) ? undefined : library.searchMember(ownersFor(library, owner, name), name);
  if (isModule && owner.kind === "declared" && verdict?.status === "open" && !use.isAdded) {
    const fault = checkPassedOn(library, owner, name);
    if (fault) return fault;
  }
  if (verdict?.status === "found") {
    const inAllFiles = isModule ? library.exportOf(owner.declarations, name.text) : [];
    const members = [...new Set([...verdict.declarations(), ...inAllFiles])];
    const role = owner.role === "typed" || members.some(({ kind }) => kind === "member") ? "typed" : "itself";
    const fault = use.isAdded ? undefined : checkSide(library, owner, name, members);
    return fault ?? (isModule ? declared(label, members, role) : derived(owner, label, members, role));
  }
  if (use.isAdded) return UNKNOWN_VALUE;
  // `THREE.Loader` may come from any entry point of the package, so it is enough that the name exists somewhere.
  const isPrefix = isModule && owner.kind === "learnt";
  if (isPrefix) {
    const namesakes = library.exported(name.text);
    if (namesakes.length > 0) return learnt(label, namesakes, "itself");
    if (library.existsAnywhere(name)) return UNKNOWN_VALUE;
  }
  if (verdict?.status === "missing") return checkMissing(library, owner, name, verdict) ?? UNKNOWN_VALUE;
  // Plug-ins register their classes under the project's objects.
  const isChecked = isPrefix || (use.isCalled && !looksLikeTypeName(name.text));
  const fault = isChecked ? checkWord(library, owner, name) : undefined;
  return fault ?? (holdsOwnObject(library, owner, name, use, label) ? untyped(owner, label) : UNKNOWN_VALUE);
}

/** For a type such as `string | Options`, a member that strings and numbers lack is looked for in `Options` alone. */
function ownersFor({ resolver }: Library, { role, declarations }: Known, { text }: Word): Declarations {
  const mayBePrimitive = role !== "typed" || text in String.prototype || text in Number.prototype;
  const objects = mayBePrimitive ? [] : objectsAmong(resolver, declarations);
  return objects.length > 0 ? objects : declarations;
}

/** Reports a member of instances that is used on their class, and a static one that is used on an instance. */
function checkSide(
  { resolver }: Library,
  owner: Known,
  name: Word,
  members: Declarations,
): Fault | undefined {
  const isOnClass = owner.role === "itself";
  if (owner.kind !== "declared" || !(isOnClass || owner.role === "instance")) return undefined;
  const isOnOtherSide = (found: Declarations): boolean =>
    found.every(
      ({ kind, provenance, isStatic }) =>
        kind === "member" && provenance === "code" && isStatic !== isOnClass,
    );
  if (!isOnOtherSide(members) || isImplicitMember(name.text, isOnClass)) return undefined;
  const classes = resolver.unalias(owner.declarations);
  if (!classes.every(({ holds }) => holds === "class") || !resolver.isClosed(classes)) return undefined;
  // A base, or another file, may have the name on the right side.
  const parts = resolver.partsOf(classes);
  const owners = [...parts, ...resolver.additionsTo(parts, name.text)];
  if (!isOnOtherSide(owners.flatMap((part) => part.members?.get(name.text) ?? []))) return undefined;
  return isOnClass
    ? { messageId: "notStatic", at: name, owner: owner.label, advice: "Use it on an instance." }
    : { messageId: "onlyStatic", at: name, owner: owner.label, advice: "Use it on the class." };
}

function checkMissing(library: Library, owner: Known, name: Word, verdict: Missing): Fault | undefined {
  const { kind, role, label, declarations } = owner;
  // A declared type says only what a value is at least. It may be of a subclass that has the member.
  const mayExist =
    kind === "learnt" && role !== "module"
      ? library.resolver.vocabulary.has(name.text)
      : role === "typed" && hasHeirWith(library.resolver, declarations, name.text);
  if (mayExist || mayBeRegistered(owner, name, verdict)) return undefined;
  const isExport = kind === "declared" && role === "module";
  if (isExport && looksLikeTypeName(name.text) && library.hasSeparateTypes(label)) return undefined;
  const messageId = isExport ? "notExported" : "unknownMember";
  return { messageId, at: name, owner: label, candidates: verdict.candidates };
}

/** Plug-ins put their classes into objects such as `transports` and `map.control`. */
function mayBeRegistered({ label, role }: Known, name: Word, { candidates }: Missing): boolean {
  return (
    role !== "module" &&
    /\.\p{Ll}+$|^\p{Ll}+s$/u.test(label) &&
    looksLikeTypeName(name.text) &&
    ![...candidates()].some((known) => isSlipOf(name.text, known))
  );
}

/** Where the members cannot be listed, a method is still gone if the project's code lacks the very word. */
function checkWord(library: Library, owner: Known, name: Word): Fault | undefined {
  const { resolver } = library;
  if (resolver.vocabulary.mayBeMemberName(name.text)) return undefined;
  const relatives = relativesOf(owner);
  // Even if an entry point cannot be read, all its exports are the project's own when there are no dependencies.
  const { dependencies, peerDependencies } = resolver.modules.manifest.fields;
  const isAllOwn = owner.role === "module" && owner.kind === "learnt" && !dependencies && !peerDependencies;
  if (!isAllOwn && library.mayBeForeign(relatives)) return undefined;
  const candidates = (): string[] => memberNamesOf(resolver.partsOf(relatives));
  if (mayBeCallersOwn(library, owner) && !candidates().some((known) => isSlipOf(name.text, known))) {
    return undefined;
  }
  return { messageId: "unknownMethod", at: name, owner: owner.label, candidates };
}

/** A type parameter, a mapped type or a result of unknown type may have members that only the caller knows. */
function mayBeCallersOwn({ resolver }: Library, owner: Known): boolean {
  if (owner.kind === "learnt" && owner.mayBeCallers) return true;
  const isOpenType = ({ isTypeOnly, isOpen, typing }: Declaration): boolean =>
    isOpen && (isTypeOnly || typing === "declared");
  return owner.role !== "module" && resolver.partsOf(owner.declarations).some(isOpenType);
}

/**
 * Whether a property of unknown type still holds an object of the project, rather than the reader's own data. In
 * `db.users.find()`, `db.users` does if the project has the word `users`. Further down, other examples must use the
 * same path.
 */
function holdsOwnObject(
  { resolver, usage }: Library,
  owner: Known,
  name: Word,
  { isCalled }: Use,
  label: string,
): boolean {
  const isDeep = !isCalled && isUntyped(owner) && /\.[\w$]+$/.test(owner.label);
  return isDeep ? usage.isReceiver(label) : resolver.vocabulary.has(name.text);
}
