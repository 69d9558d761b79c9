import type { Declaration } from "../../declarations/declaration.js";
import type { Word } from "../../jsdoc/span.js";
import { isImplicitMember } from "../../resolve/built-ins.js";
import { hasHeirWith } from "../../resolve/heirs.js";
import { memberNamesOf } from "../../resolve/member-paths.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Missing } from "../../resolve/verdict.js";
import { isSlipOf } from "../../spelling.js";
import { checkPassedOn } from "./entry-points.js";
import type { Library } from "../../mentions/examples/library.js";
import type { Fault } from "./messages.js";
import { type FollowedAccess, isPrefix } from "../../mentions/examples/members.js";
import { type Declarations, type Known, relativesOf } from "../../mentions/examples/values.js";

/** Reports a member that is gone, or that is used on the wrong side of its class. */
export function checkAccess(
  library: Library,
  { owner, name, isCalled, isAdded, isAddedToOwner, verdict }: FollowedAccess,
): Fault | undefined {
  // What the declarations prove stands, unless the example adds the name to this very owner.
  if (isAdded && (owner.kind === "learnt" || verdict?.status !== "missing" || isAddedToOwner())) {
    return undefined;
  }
  if (owner.kind === "declared" && owner.mayBeReaders) return undefined;
  if (verdict?.status === "found") return checkSide(library, owner, name, verdict.declarations());
  const isExport = owner.role === "module" && owner.kind === "declared";
  const passedOn = isExport && verdict?.status === "open" ? checkPassedOn(library, owner, name) : undefined;
  if (passedOn) return passedOn;
  // `THREE.Loader` may come from any entry point of the package, so it is enough that the name exists somewhere.
  if (isPrefix(owner) && (library.exported(name.text).length > 0 || library.existsAnywhere(name))) {
    return undefined;
  }
  if (verdict?.status === "missing") return checkMissing(library, owner, name, verdict);
  // Plug-ins register their classes under the project's objects.
  const isChecked = isPrefix(owner) || (isCalled && !looksLikeTypeName(name.text));
  return isChecked ? checkWord(library, owner, name) : undefined;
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
      ? library.resolver.vocabulary.isInCodeOrTag(name.text)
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
  if (resolver.vocabulary.mayExistAnywhere(name.text)) return undefined;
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
