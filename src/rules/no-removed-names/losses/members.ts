// A member that its owner has lost, though the word may live on.
import type { Reference } from "../../../declarations/declaration.js";
import { memoize } from "../../../memoize.js";
import type { Doc, Mention } from "../../../mentions/doc.js";
import { Owners } from "../../../mentions/owners.js";
import { append } from "../../../multimap.js";
import { once } from "../../../once.js";
import { memberNamesOf } from "../../../resolve/member-paths.js";
import type { Comparison, Edit } from "../comparison.js";
import type { Side } from "../side.js";
import { unanimous } from "../successors.js";
import type { Loss, Losses } from "./loss.js";
import { hasNewBlindSpot, sight, type Sighting } from "./sightings.js";

export function lostMembers(comparison: Comparison): Losses {
  const { before, now } = comparison;
  /** What the text of the changed files suggests. Only the look-up can tell, since a member may have moved to a base. */
  const suspects = new Map<string, Loss[]>();
  for (const loss of comparison.edits.flatMap((edit) => suspectsIn(comparison, edit)))
    append(suspects, loss.name, loss);

  function sightingsOn(
    side: Side,
    file: string,
  ): (doc: Doc, mentions: readonly Mention[]) => Map<Mention, Sighting> {
    const library = once(() => side.libraryAt(file));
    return (doc, mentions) =>
      side.read(() => {
        const ties =
          mentions.length > 0
            ? new Owners(library(), (one) => side.isProduct(one)).tiesOf(doc, mentions)
            : [];
        return new Map(
          [...ties].map(([mention, { owners }]) => [mention, sight(library(), owners, mention.text)]),
        );
      });
  }

  return {
    clues: [...suspects.keys()],
    findIn(docs, file) {
      const [sightBefore, sightNow] = [sightingsOn(before, file), sightingsOn(now, file)];
      return docs.flatMap((doc) => {
        const mentions = doc
          .mentionsOf((word) => suspects.has(word))
          .filter((one) => !doc.isOfOtherLibrary(one));
        const earlier = sightBefore(doc, mentions);
        const found = mentions.filter((mention) => earlier.get(mention)?.isFound);
        return [...sightNow(doc, found)].flatMap(([mention, today]) => {
          const then = earlier.get(mention);
          if (!then || today.isFound || hasNewBlindSpot(then, today)) return [];
          const candidates = suspects.get(mention.text) ?? [];
          const loss =
            candidates.find(({ owner = "" }) =>
              owner.split(".").some((name) => then.ownerNames.includes(name)),
            ) ?? candidates[0];
          // What was only removed may have overridden a member of a base that could never be read.
          return loss && (today.blindSpots.length === 0 || loss.successor() !== undefined)
            ? { mention, loss }
            : [];
        });
      });
    },
  };
}

function suspectsIn(comparison: Comparison, edit: Edit): Loss[] {
  const { before, now } = comparison;
  const { file } = edit;
  const heir = comparison.heirOf(edit);
  const today = heir === undefined ? undefined : now.apiOf(heir);
  if (!today?.isWhole) return [];
  const inheritedBy = memoize((base: Reference) =>
    before.read(() => {
      const { resolver } = before.libraryAt(file);
      return memberNamesOf(resolver.partsOf(resolver.resolve(base)).filter(({ isBuiltIn }) => !isBuiltIn));
    }),
  );
  return [...(before.apiOf(file)?.owners ?? [])].flatMap(([owner, old]) => {
    const kept = today.owners.get(owner);
    if (!kept) return [];
    const inherited = [...old.bases].flatMap(([written, base]) =>
      kept.bases.has(written) ? [] : inheritedBy(base),
    );
    const isGained = (name: string): boolean => kept.members.has(name) && !old.members.has(name);
    return [...new Set([...old.members, ...inherited])]
      .filter((name) => !kept.members.has(name))
      .map((name): Loss => {
        const successor = once(() =>
          unanimous(comparison.replacedNamesIn(edit).get(name)?.filter(isGained) ?? []),
        );
        return { messageId: "lostMember", name, owner, edits: [edit], file, successor };
      });
  });
}
