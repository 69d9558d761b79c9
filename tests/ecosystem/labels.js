import { createHash } from "node:crypto";

const SAMPLE_SIZE = 15;
/** Fewer labels than this say too little about a kind to fail a run. */
const ENOUGH_LABELS = 10;
const LEAST_SHARE = 0.9;

export const placeOf = ({ project, file, line, column }) => `${project} ${file}:${line}:${column}`;

/**
 * Up to 15 reports of each kind. They are drawn by a hash of their place, so the sample is uniform, and a
 * change to a rule leaves most of it as it was.
 */
export function sampleOf(reports, size = SAMPLE_SIZE) {
  const lotOf = (report) => createHash("sha1").update(placeOf(report)).digest("hex");
  const byKind = new Map();
  for (const [, report] of reports.map((one) => [lotOf(one), one]).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const drawn = byKind.get(report.kind) ?? [];
    if (drawn.length < size) byKind.set(report.kind, [...drawn, report]);
  }
  return new Map([...byKind].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * A label is `true` if a maintainer would act on the report. Any other is the reason why not, after "False:" if the
 * report is wrong, or after "Unwanted:" if it is true all the same.
 */
export const isFalse = (label) => typeof label === "string" && label.startsWith("False:");

export function judgeKinds(sample, labels, reasons = {}) {
  return [...sample].map(([kind, reports]) => {
    const labelOf = (report) => labels[kind]?.[placeOf(report)];
    const labelled = reports.filter((report) => labelOf(report) !== undefined);
    const tally = (some) => ({
      good: some.filter((one) => labelOf(one) === true).length,
      wrong: some.map(labelOf).filter(isFalse).length,
      all: some.length,
    });
    const { good, all } = tally(labelled);
    return {
      kind,
      checked: tally(labelled.filter(({ isChecked }) => isChecked)),
      unchecked: tally(labelled.filter(({ isChecked }) => !isChecked)),
      unlabelled: reports.filter((report) => labelOf(report) === undefined),
      isTooNoisy: all >= ENOUGH_LABELS && good < LEAST_SHARE * all && !reasons[kind],
    };
  });
}

/** The labels that the sample still needs. */
export function labelsOf(sample, labels) {
  const entriesOf = (kind, reports) =>
    reports
      .map(placeOf)
      .sort()
      .map((place) => [place, labels[kind]?.[place]]);
  return Object.fromEntries(
    [...sample].map(([kind, reports]) => [kind, Object.fromEntries(entriesOf(kind, reports))]),
  );
}
