/**
 * Knocks before {@link Door#opne}.
 * @param count - how often
 * @example
 * new Door().unlock();
 */
export function knock(times: number) {}
