// The format is that of git's "gitformat-index" page, in versions 2 to 4.

const HEADER_BYTES = 12;
/** The times, the mode, the size and so on, which stand before the hash of each entry. */
const STAT_BYTES = 40;
const HAS_MORE_FLAGS = 0x4000;

/** The paths that an index lists. It throws if the bytes are no index. `readShared` gives the base of a split index. */
export function pathsInIndex(
  bytes: Buffer,
  hashBytes: number,
  readShared: (hash: string) => readonly string[],
): string[] {
  const { paths, end } = readEntries(bytes, hashBytes);
  for (let at = end; at < bytes.length - hashBytes; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (bytes.toString("latin1", at, at + 4) !== "link") continue;
    const hash = bytes.toString("hex", at + 8, at + 8 + hashBytes);
    if (/^0+$/.test(hash)) break;
    const shared = readShared(hash);
    const hasBitmap = bytes.readUInt32BE(at + 4) > hashBytes;
    const deleted = hasBitmap ? readBitmap(bytes, at + 8 + hashBytes, shared.length) : new Set();
    // An entry that replaces a shared one has no path of its own.
    return [...shared.filter((_, index) => !deleted.has(index)), ...paths.filter(Boolean)];
  }
  return paths;
}

function readEntries(bytes: Buffer, hashBytes: number): { paths: string[]; end: number } {
  const version = bytes.readUInt32BE(4);
  if (bytes.toString("latin1", 0, 4) !== "DIRC" || version < 2 || version > 4) throw new Error("No index.");
  const paths: string[] = [];
  let previous = Buffer.alloc(0);
  let at = HEADER_BYTES;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const start = at;
    at += STAT_BYTES + hashBytes;
    at += bytes.readUInt16BE(at) & HAS_MORE_FLAGS ? 4 : 2;
    // Version 4 says how many bytes to drop from the path before, and then what to add.
    let dropped = 0;
    if (version === 4) [dropped, at] = readVarint(bytes, at);
    const end = bytes.indexOf(0, at);
    if (end < 0) throw new Error("The index breaks off.");
    if (version === 4) {
      previous = Buffer.concat([previous.subarray(0, previous.length - dropped), bytes.subarray(at, end)]);
    }
    paths.push(version === 4 ? previous.toString() : bytes.toString("utf8", at, end));
    // Earlier versions pad each entry to a multiple of eight bytes.
    at = version === 4 ? end + 1 : start + ((end - start + 8) & ~7);
  }
  return { paths, end: at };
}

function readVarint(bytes: Buffer, start: number): [value: number, end: number] {
  let value = -1;
  for (let at = start; ; at++) {
    const byte = bytes.readUInt8(at);
    value = (value + 1) * 128 + (byte & 127);
    if (byte < 128) return [value, at + 1];
  }
}

/**
 * The positions below `limit` that are set in an EWAH bitmap. Each marker word has a bit, the number of words
 * that are filled with it, and the number of plain words that follow the marker.
 */
function readBitmap(bytes: Buffer, start: number, limit: number): Set<number> {
  const positions = new Set<number>();
  const end = start + 8 + 8 * bytes.readUInt32BE(start + 4);
  let position = 0;
  for (let at = start + 8; at < end && position < limit;) {
    const marker = bytes.readBigUInt64BE(at);
    at += 8;
    const runEnd = Math.min(limit, position + 64 * Number((marker >> 1n) & 0xffffffffn));
    for (; position < runEnd; position++) if (marker & 1n) positions.add(position);
    for (let words = Number(marker >> 33n); words > 0; words--, at += 8) {
      const word = bytes.readBigUInt64BE(at);
      for (let bit = 0n; bit < 64n; bit++, position++) if ((word >> bit) & 1n) positions.add(position);
    }
  }
  return positions;
}
