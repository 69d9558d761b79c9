// A name is hashed as the tokenizer passes it, since making a string of each would take longer than all the rest.

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of FNV-1a. */
export function extendHash(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/** V8 stores 30 bits without an allocation. Two words then share a hash about once in a billion pairs. */
export function finishHash(hash: number): number {
  return hash >> 2;
}

export function hashOf(text: string, start = 0, end = text.length): number {
  let hash = EMPTY_HASH;
  for (let index = start; index < end; index++) hash = extendHash(hash, text.charCodeAt(index));
  return finishHash(hash);
}

const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

/** Past the end of a text, the code is `NaN`. */
export function isWordCode(code: number): boolean {
  return code < 128 ? IN_WORD[code] === 1 : code >= 128 && !/\s/.test(String.fromCharCode(code));
}
