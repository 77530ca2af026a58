/** A place that someone has typed or pasted. Without a y, the ground is meant. */
export interface Place {
  x: number;
  y: number | undefined;
  z: number;
}

/** A little less than the world's own limit, so that there is room for a camera. */
const MAX_COORDINATE = 1e9;
const THOUSANDS = /^-?\d{1,3}(,\d{3})+(\.\d+)?$/;
const DECIMAL_COMMA = /^-?\d+,\d+$/;

/** Reads x and z, or x, y and z, as people write them, or as Minecraft's debug screen or a /tp command has them. */
export function parsePlace(text: string): Place {
  if (/[~^]/.test(text)) throw new Error('Give the coordinates themselves, without ~ or ^.');
  const numbers = numbersIn(text).slice(0, 3);
  if (numbers.length < 2 || numbers.some(Number.isNaN))
    throw new Error('Give x and z, or x, y and z, such as "120 -340".');
  if (numbers.some((value) => Math.abs(value) > MAX_COORDINATE))
    throw new Error('That is beyond the edge of the world, which is a billion blocks from its middle.');
  return { x: numbers[0], y: numbers.length === 3 ? numbers[1] : undefined, z: numbers.at(-1)! };
}

function numbersIn(text: string): number[] {
  const words = text
    .replace(/[−–]/g, '-')
    .replace(/@\w\[.*?\]/g, '')
    .replace(/\b[xyz](?=-?[\d.]+\b)/gi, ' ')
    .split(/[^\p{L}\d_.,+-]+|,\s|,(?=\p{L})/u)
    .map((word) => word.replace(/[.,]$/, ''))
    // A word with other letters in it is a label, a command or a player's name.
    .filter((word) => /^[+-]?\.?\d[\d.,+-]*(e\+?\d+)?$/i.test(word));
  if (words.length === 1) return words[0].split(',').map(Number);
  const hasDecimalCommas = words.some((word) => DECIMAL_COMMA.test(word) && !THOUSANDS.test(word));
  return words.map((word) =>
    Number(hasDecimalCommas ? word.replace(',', '.') : THOUSANDS.test(word) ? word.replaceAll(',', '') : word),
  );
}
