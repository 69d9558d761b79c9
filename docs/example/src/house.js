/**
 * Calls {@link Door#opne} on each door.
 * @param {object} options
 * @property {number} options.delay
 */
export function air(options) {}
