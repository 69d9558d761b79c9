import consistentTupleLabels from "./consistent-tuple-labels.js";
import noDetachedMembers from "./no-detached-members.js";
import noDuplicateType from "./no-duplicate-type.js";
import noMismatchedNesting from "./no-mismatched-nesting.js";
import noUnresolvedLinks from "./no-unresolved-links.js";

export const rules = {
  "consistent-tuple-labels": consistentTupleLabels,
  "no-detached-members": noDetachedMembers,
  "no-duplicate-type": noDuplicateType,
  "no-mismatched-nesting": noMismatchedNesting,
  "no-unresolved-links": noUnresolvedLinks,
};
