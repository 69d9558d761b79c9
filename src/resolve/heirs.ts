import type { Declaration } from "../declarations/declaration.js";
import type { Resolver } from "./resolver.js";

/** With more files than this to read, a member is simply taken to belong to some subclass. */
const MAX_HEIR_FILES = 20;

/** Whether a class or an interface of the package inherits from `owners`, and declares a member itself. */
export function hasHeirWith(resolver: Resolver, owners: readonly Declaration[], member: string): boolean {
  const { modules } = resolver;
  const types = resolver.partsOf(owners).filter(({ canInherit }) => canInherit);
  if (types.length === 0) return false;
  const files = [
    modules.own.file,
    ...modules.indexesOf("package").flatMap((index) => index.filesWithMember(member)),
  ];
  if (files.length > MAX_HEIR_FILES) return true;
  const candidates = files.flatMap((file) => modules.at(file)?.ownersOf(member) ?? []);
  resolver.environment.budget.spend(
    files.reduce((sum, file) => sum + (modules.at(file)?.published.size ?? 0), 0),
  );
  return candidates.some(
    (heir) =>
      heir.canInherit &&
      !types.includes(heir) &&
      types.every((type) => resolver.partsOf([heir]).includes(type)),
  );
}
