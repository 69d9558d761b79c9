/**
 * Knocks before {@link Door#opne}.
 * @param count - how often
 */
export function knock(times: number) {}
