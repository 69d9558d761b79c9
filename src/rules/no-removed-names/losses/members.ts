// A member that its owner has lost, though the word may live on.
import type { Reference } from "../../../declarations/declaration.js";
import { memoize } from "../../../memoize.js";
import type { Doc, Mention } from "../../../mentions/doc.js";
import { Owners } from "../../../mentions/owners.js";
import { isPlainWord } from "../../../mentions/words.js";
import { append } from "../../../multimap.js";
import { once } from "../../../once.js";
import { memberNamesOf } from "../../../resolve/member-paths.js";
import { declarationsOfOwner } from "../api/owners.js";
import type { Comparison, Edit } from "../comparison.js";
import type { Side } from "../side.js";
import { unanimous } from "../successors.js";
import { type Loss, type Losses, type NamedLosses, staleAmong, type StaleMention } from "./loss.js";
import { hasNewBlindSpot, sight, type Sighting } from "./sightings.js";

/** An export counts as a member of its module, as in `kiln.bake` after `import * as kiln`. */
export function lostMembers(comparison: Comparison, exports: NamedLosses): Losses {
  const { before, now } = comparison;
  /** What the text of the changed files suggests. Only the look-up can tell, since a member may have moved to a base. */
  const suspects = new Map<string, Loss[]>();
  for (const loss of comparison.edits.flatMap((edit) => suspectsIn(comparison, edit))) {
    append(suspects, loss.name, loss);
  }
  const clues = new Set([...suspects.keys(), ...exports.clues]);

  const ownerIn = memoize((file: string) =>
    memoize((owner: string) => before.read(() => declarationsOfOwner(file, owner))),
  );

  function lossBetween(name: string, then: Sighting, today: Sighting): Loss | undefined {
    if (today.isFound || hasNewBlindSpot(then, today)) return undefined;
    const isOfOwner = ({ file, owner = "" }: Loss): boolean =>
      ownerIn(file)(owner).some((part) => then.parts.has(part));
    const isOfModule = [...then.parts].some(({ kind }) => kind === "module");
    const loss = suspects.get(name)?.find(isOfOwner) ?? (isOfModule ? exports.lossOf(name) : undefined);
    // What was only removed may have overridden a member of a base that could never be read.
    return today.blindSpots.length === 0 || loss?.successor() !== undefined ? loss : undefined;
  }

  /** Once a page has tied a name to its owner, it means the same without the owner, unless something else has that name. */
  function withUntied(doc: Doc, stale: readonly StaleMention[], untied: readonly Mention[]): StaleMention[] {
    const losses = new Map(stale.map(({ loss }) => [loss.name, loss]));
    const meansSame = (mention: Mention): boolean =>
      losses.has(mention.text) &&
      !isPlainWord(mention.text) &&
      !/[.#]$/.test(mention.before) &&
      doc.namesCode(mention) &&
      !doc.isExamplesOwn(mention) &&
      !now.mayDeclare(mention.text);
    return [...stale, ...staleAmong(untied.filter(meansSame), (name) => losses.get(name))];
  }

  return {
    clues: [...clues],
    findIn(docs, file) {
      const [sightBefore, sightNow] = [sightingsOn(before, file), sightingsOn(now, file)];
      return docs.flatMap((doc) => {
        const mentions = doc
          .mentionsOf((word) => clues.has(word))
          .filter((one) => !doc.isOfOtherLibrary(one));
        const earlier = sightBefore(doc, mentions);
        const found = mentions.filter((mention) => earlier.get(mention)?.isFound);
        const stale = [...sightNow(doc, found)].flatMap(([mention, today]) => {
          const then = earlier.get(mention);
          const loss = then && lossBetween(mention.text, then, today);
          return loss ? { mention, loss } : [];
        });
        return withUntied(
          doc,
          stale,
          mentions.filter((mention) => !earlier.has(mention)),
        );
      });
    },
  };
}

/** Returns a function that looks up the mentions of a file which are tied to an owner. */
function sightingsOn(
  side: Side,
  file: string,
): (doc: Doc, mentions: readonly Mention[]) => Map<Mention, Sighting> {
  const library = once(() => side.libraryAt(file));
  return (doc, mentions) =>
    side.read(() => {
      const ties = new Owners(library, (one) => side.isProduct(one)).tiesOf(doc, mentions);
      return new Map(
        [...ties].map(([mention, { owners }]) => [mention, sight(library(), owners, mention.text)]),
      );
    });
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
