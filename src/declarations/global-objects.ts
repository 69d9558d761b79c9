/** An assignment to a member of one of these, such as `window.Door = …`, declares a global. */
export const GLOBAL_OBJECTS: ReadonlySet<string> = new Set(["globalThis", "window", "global", "self"]);
