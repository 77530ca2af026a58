// A list of materials as builders read it.

import type { ItemCount } from 'voxelight/minecraft';

const STACK_SIZES: [item: RegExp, size: number][] = [
  [/(_bed|shulker_box|_bucket|:cake|_(sword|pickaxe|axe|shovel|hoe|helmet|chestplate|leggings|boots))$/, 1],
  [/(_sign|_banner|:armor_stand)$/, 16],
];

function stackSizeOf(item: string): number {
  return STACK_SIZES.find(([pattern]) => pattern.test(item))?.[1] ?? 64;
}

/** 'minecraft:red_bed' is 'Red bed'. Other names stay as they are. */
export function titleOf(item: string): string {
  return item.startsWith('minecraft:')
    ? item
        .slice(10)
        .replaceAll('_', ' ')
        .replace(/^./, (first) => first.toUpperCase())
    : item;
}

/** Such as '2 × 64 + 5'. It is empty for what fits in one stack, or does not stack. */
export function stacksOf({ item, count }: ItemCount): string {
  const size = stackSizeOf(item);
  return size === 1 || count <= size
    ? ''
    : `${Math.floor(count / size)} × ${size}${count % size > 0 ? ` + ${count % size}` : ''}`;
}

/** The byte-order mark tells Excel that it is UTF-8. */
export function csvOf(materials: ItemCount[]): string {
  const rows = materials.map(({ item, count }) => {
    const size = stackSizeOf(item);
    return [asText(titleOf(item)), asText(item), count, size, Math.floor(count / size), count % size].join();
  });
  return `\ufeff${['Name,Item,Count,Stack size,Full stacks,Rest', ...rows].join('\r\n')}\r\n`;
}

/** A spreadsheet would run a name that starts like a formula, and make a number or a date of one that starts with a digit. */
function asText(name: string): string {
  return `"${name.replace(/^(?=[\s=+\-@\d＝＋－＠])/, "'").replaceAll('"', '""')}"`;
}
