/** By the even-odd rule. Each corner is two numbers. */
export function isInPolygon(corners: readonly (readonly number[])[], x: number, y: number): boolean {
  let isInside = false;
  for (const [index, [fromX, fromY]] of corners.entries()) {
    const [toX, toY] = corners[(index + 1) % corners.length];
    if (fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY)) isInside = !isInside;
  }
  return isInside;
}
