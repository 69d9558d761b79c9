import { Declaration, type ModuleSymbols, type Reference } from "../../../declarations/declaration.js";
import { signaturesOf } from "../../../declarations/signatures.js";
import { parsedSymbolsOf } from "../../../project/parsing/parsed-symbols.js";

const MAX_OWNER_DEPTH = 5;

/** A part of an owner, with the owner's path, such as `Kiln` or `Options.door`. */
type OwnerPart = [path: string, part: Declaration | Reference];

/** Returns a function that lists what is written inside a top-level declaration. It gives no declaration twice. */
export function ownerWalk(): (top: Declaration) => OwnerPart[] {
  const seen = new Set<Declaration>();
  return (top) => {
    const parts: OwnerPart[] = [];
    const add = (path: string, part: Declaration | Reference): void => {
      if (part instanceof Declaration && seen.has(part)) return;
      if (part instanceof Declaration) seen.add(part);
      parts.push([path, part]);
    };
    add(top.name, top);
    for (const [path, part] of parts) {
      if (!(part instanceof Declaration)) continue;
      for (const inner of partsWrittenIn(part)) add(path, inner);
      const members = part.members && path.split(".").length < MAX_OWNER_DEPTH ? part.members : [];
      for (const [name, namesakes] of members) for (const member of namesakes) add(`${path}.${name}`, member);
    }
    return parts;
  };
}

/** The declarations that make up one owner of a file. */
export function declarationsOfOwner(file: string, owner: string): Declaration[] {
  const module = parsedSymbolsOf(file);
  const parts = module ? declarationsAtTop(module).flatMap(ownerWalk()) : [];
  return parts.flatMap(([path, part]) => (path === owner && part instanceof Declaration ? part : []));
}

export function declarationsAtTop({
  scope,
  published,
  exports,
  augmentations,
}: ModuleSymbols): Declaration[] {
  const inAugmentations = augmentations.flatMap(({ container }) => [...(container.members?.values() ?? [])]);
  const all = [
    ...(scope.names?.values() ?? []),
    ...published.values(),
    ...(exports.members?.values() ?? []),
    ...inAugmentations,
  ];
  return [...new Set(all.flat())].filter(
    (one) => one.kind !== "alias" && one.kind !== "template" && !isImportedByTypedef(one),
  );
}

/** `@typedef {import("wood").Plank} Plank` is how JSDoc imported before it had `@import`. It declares nothing new. */
export function isImportedByTypedef({ isTypeOnly, members, sources = [] }: Declaration): boolean {
  return (
    isTypeOnly &&
    !members &&
    sources.length > 0 &&
    sources.every((one) => "path" in one && one.isInComment && one.specifier !== undefined)
  );
}

/** Its bases and the parts of its type, with the types of its parameters and of its result. */
function partsWrittenIn(declaration: Declaration): (Declaration | Reference)[] {
  const { sources = [], element, promised, component } = declaration;
  const inSignatures = signaturesOf(declaration).flatMap(({ parameters, returns }) => [
    ...parameters,
    returns,
  ]);
  const typeArguments = sources.map((source) => ("path" in source ? source.firstTypeArgument : undefined));
  return [...sources, ...typeArguments, element, promised, component, ...inSignatures].filter(
    (part) => part !== undefined,
  );
}
