import type { Declaration } from "../declarations/declaration.js";
import type { LinkTarget, TargetSegment } from "../jsdoc/link-target.js";
import { NAMES_MODULE } from "../project/outline/facts.js";
import { isSlipOf } from "../spelling.js";
import { isBuiltInName } from "./built-ins.js";
import { hasLikelyCandidate, likelyCandidatesOf } from "./look-up.js";
import { documentedModules } from "./module-names.js";
import { SOURCES } from "./modules.js";
import type { Place } from "./place.js";
import type { Resolver } from "./resolver.js";
import type { Missing } from "./verdict.js";

// People name events, groups and externals that nothing declares, and do so on purpose. In those places a name is
// wrong only if it is one edit away from a declared one, and the project's code does not use it.

/** A shorter name is too often one letter away from another by chance. */
const MIN_LENGTH = 4;

type Fits = (declaration: Declaration) => boolean;

const isDeclared: Fits = ({ kind }) => kind !== "undeclared";
const isEvent: Fits = ({ kind }) => kind === "event";
const isExternal: Fits = ({ kind }) => kind === "external";

/** The first misspelt name in the path of a `@memberof`, a `@fires` or an `external:`. */
export function findSlip(
  resolver: Resolver,
  { origin, segments }: LinkTarget,
  place: Place,
  endsInEvent: boolean,
): Missing | undefined {
  const [root, ...members] = segments;
  if (origin.kind === "module" && !root) {
    return slipInModuleName(resolver, { ...origin.name, separator: "", separatorStart: origin.name.start });
  }
  if (!root || resolver.environment.isExternal(root.text)) return undefined;
  const fitsAt = (segment: TargetSegment): Fits =>
    endsInEvent && segment === segments.at(-1) ? isEvent : isDeclared;
  const declarationsOf = (name: string): Declaration[] =>
    [...likelyCandidatesOf(resolver, name, place, "either")].flatMap(({ declarations }) => declarations());

  if (!hasLikelyCandidate(resolver.outlined(), root.text, place, "either") && !isBuiltInName(root.text)) {
    if (!mayBeSlip(resolver, root) || declarationsOf(root.text).length > 0) return undefined;
    const indexed = SOURCES.flatMap(resolver.modules.indexesOf).flatMap((index) =>
      index.wordsLike(root.text),
    );
    const fits = origin.kind === "external" ? isExternal : fitsAt(root);
    return slipAmong(resolver, root, [...place.scope.visibleNames(), ...indexed], (name) =>
      declarationsOf(name).some(fits),
    );
  }
  if (!members.some((segment) => mayBeSlip(resolver, segment))) return undefined;

  let owners = declarationsOf(root.text);
  for (const segment of members) {
    const parts = resolver.partsOf(owners);
    const all = [...parts, ...resolver.additionsTo(parts, segment.text)];
    const membersCalled = (name: string): Declaration[] =>
      all.flatMap((part) => part.members?.get(name) ?? []);
    owners = membersCalled(segment.text).filter(isDeclared);
    if (owners.length > 0) continue;
    const names = mayBeSlip(resolver, segment)
      ? all.flatMap((part) => [...(part.members?.keys() ?? [])])
      : [];
    return slipAmong(resolver, segment, names, (name) => membersCalled(name).some(fitsAt(segment)));
  }
  return undefined;
}

function slipInModuleName(resolver: Resolver, name: TargetSegment): Missing | undefined {
  const { modules } = resolver;
  const names = modules
    .indexesOf("package")
    .flatMap((index) => index.keysOf(NAMES_MODULE))
    .map((key) => key.slice(NAMES_MODULE.length));
  const exists = (text: string): boolean => documentedModules(text, modules).some(isDeclared);
  const slip = names.includes(name.text) ? undefined : slipAmong(resolver, name, names, exists);
  return slip && !exists(name.text) ? slip : undefined;
}

/** `emit("shut")` shows that there is such an event, whether or not a tag declares it. */
function mayBeSlip({ vocabulary }: Resolver, { text }: TargetSegment): boolean {
  return (
    text.length >= MIN_LENGTH &&
    !text.split(/[^\p{ID_Continue}$]+/u).every((word) => vocabulary.isInCode(word))
  );
}

function slipAmong(
  { modules }: Resolver,
  segment: TargetSegment,
  names: readonly string[],
  exists: (name: string) => boolean,
): Missing | undefined {
  const { text } = segment;
  // A group is often named after what it holds, as `Shapes` and `shape` are after `Shape`.
  const stemOf = (name: string): string => (name.charAt(0).toLowerCase() + name.slice(1)).replace(/s$/, "");
  const meant = [...new Set(names)].filter(
    (name) => isSlipOf(text, name) && stemOf(name) !== stemOf(text) && exists(name),
  );
  return meant.length > 0 && modules.isComplete()
    ? { status: "missing", segment, candidates: () => meant }
    : undefined;
}
