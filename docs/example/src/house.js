/**
 * @param {Dooor[]} doors
 * @param {number} [minutes=5]
 */
export function air(doors, minutes = 10) {}
