/** More reports of one kind than this, in one project, are more likely our blind spot than its mistakes. */
export const WALL = 20;

export function countByKind(reports) {
  const counts = {};
  for (const kind of reports.map(({ kind }) => kind).sort()) counts[kind] = (counts[kind] ?? 0) + 1;
  return counts;
}

/**
 * Holds a project's counts against its entry in the baseline. `hasRun` says whether a kind was looked for.
 * A wall is explained if the entry says why its reports are true.
 */
export function compare(counts, { counts: expected = {}, walls = {} } = {}, hasRun = () => true) {
  const kinds = [...new Set([...Object.keys(counts), ...Object.keys(expected)])].filter(hasRun).sort();
  return kinds.map((kind) => {
    const [count, before] = [counts[kind] ?? 0, expected[kind] ?? 0];
    const isWall = count > WALL;
    return { kind, count, before, isWall, isUnexplained: isWall && !walls[kind] };
  });
}

/** The entry after a run. It keeps the kinds that did not run, and the reasons for walls that still stand. */
export function updated(counts, { counts: expected = {}, walls = {} } = {}, hasRun = () => true) {
  const kept = Object.entries(expected).filter(([kind]) => !hasRun(kind));
  const all = Object.fromEntries([...kept, ...Object.entries(counts)].sort(([a], [b]) => (a < b ? -1 : 1)));
  const standing = Object.entries(walls).filter(([kind]) => all[kind] > WALL);
  return { counts: all, ...(standing.length > 0 && { walls: Object.fromEntries(standing) }) };
}
