const RESERVED_WORDS = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof new null return super switch this throw true try typeof var void while with
  arguments implements interface package private protected public static yield`.split(/\s+/),
);

/** Whether strict code cannot give a variable this name. */
export function isReservedWord(name: string): boolean {
  return RESERVED_WORDS.has(name);
}
