import consistentTupleLabels from "./consistent-tuple-labels/index.js";
import noDetachedMembers from "./no-detached-members/index.js";
import noDuplicateType from "./no-duplicate-type.js";
import noIgnoredBlocks from "./no-ignored-blocks/index.js";
import noIgnoredCasts from "./no-ignored-casts/index.js";
import noIgnoredTags from "./no-ignored-tags/index.js";
import noInvalidTypes from "./no-invalid-types/index.js";
import noLegacySyntax from "./no-legacy-syntax/index.js";
import noMismatchedNesting from "./no-mismatched-nesting/index.js";
import noMismatchedSignature from "./no-mismatched-signature/index.js";
import noQuotedQualifiedNames from "./no-quoted-qualified-names.js";
import noRemovedNames from "./no-removed-names/index.js";
import noStaleExamples from "./no-stale-examples/index.js";
import noStrayAsterisks from "./no-stray-asterisks.js";
import noUnresolvedLinks from "./no-unresolved-links/index.js";
import noUnresolvedTypes from "./no-unresolved-types/index.js";

export const rules = {
  "consistent-tuple-labels": consistentTupleLabels,
  "no-detached-members": noDetachedMembers,
  "no-duplicate-type": noDuplicateType,
  "no-ignored-blocks": noIgnoredBlocks,
  "no-ignored-casts": noIgnoredCasts,
  "no-ignored-tags": noIgnoredTags,
  "no-invalid-types": noInvalidTypes,
  "no-legacy-syntax": noLegacySyntax,
  "no-mismatched-nesting": noMismatchedNesting,
  "no-mismatched-signature": noMismatchedSignature,
  "no-quoted-qualified-names": noQuotedQualifiedNames,
  "no-removed-names": noRemovedNames,
  "no-stale-examples": noStaleExamples,
  "no-stray-asterisks": noStrayAsterisks,
  "no-unresolved-links": noUnresolvedLinks,
  "no-unresolved-types": noUnresolvedTypes,
};
