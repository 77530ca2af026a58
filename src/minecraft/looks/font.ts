// The letters on signs. Ours cover the Latin alphabet, and the browser draws all others.

import { CLEAR, type Painter, TILE } from '../../blocks/paint.js';

/** Each is a character and its rows from the top, as digits of base 32 with the left pixel in the highest bit. */
const GLYPHS = new Map(
  `Aehhvhhh Buhhuhhu Cehggghe Duhhhhhu Evgguggv Fvgguggg Gfggjhhe Hhhhvhhh Is88888s J11111he Khikokih Lggggggv Mhrlhhhh
  Nhpljhhh Oehhhhhe Puhhuggg Qehhhlid Ruhhuihh Sfgge11u Tv444444 Uhhhhhhe Vhhhhaa4 Whhhhlrh Xhha4ahh Yhha4444 Zv1248gv
  a00e1fhf bgguhhhu c00ehghe d11fhhhf e00ehvgf f68u8888 g00fhhf1u hgguhhhh ig0ggggg j202222ic kggikoki lgggggg8 m00qllhh
  n00uhhhh o00ehhhe p00uhhugg q00fhhf11 r00mpggg s00fge1u t88s8884 u00hhhhf v00hhha4 w00hhllf x00ha4ah y00hhhf1u z00v248v
  0ehjlphe 14c4444v 2eh168gv 3eh161he 4359hv11 5vgu11he 668guhhe 7v112444 8ehhehhe 9ehhf12c !ggggg0g "kk #aavavaa
  $4fge1u4 %hi2489h &4a4dmid 'gg (48ggg84 )g84448g *0k8k +044v44 ,000000gg -000v .000000g /12248gg :00g000g ;00g000gg
  <248g842 =00v00v >g84248g ?eh12404 @ehnlngf [sgggggs \\gg84221 ]s44444s ^4ah _0000000v \`g8 {688g886 |gggggggg }o44244o
  ~009m ßcikihhm ø00ejlpe Ø7hjlphs æ00q5fkb Æfkkukkn ł8a8o884 €78u8u87 £69s888v °8k8 ←048v84 →042v24 ↑4el4444 ↓4444le4
  ♥0avve4 ★44veeah`
    .split(/\s+/)
    .map((word) => [word[0], Array.from(word.slice(1), (digit) => parseInt(digit, 32))]),
);
/** An accent is one row above its letter. The cedilla and the ogonek are one below. */
const ACCENTS: Record<string, number> = {
  '\u0300': 8,
  '\u0301': 2,
  '\u0302': 14,
  '\u0303': 13,
  '\u0308': 10,
  '\u030a': 4,
  '\u030c': 14,
};
const BOX = [31, 17, 17, 17, 17, 17, 31];
const INK = [255, 255, 255, 255] as const;

/** A glyph's square has this many of the font's pixels each way. */
export const GLYPH_SIDE = 8;
const SCALE = TILE / GLYPH_SIDE;

/** In the font's pixels, with the gap after it. */
export function advanceOf(character: string): number {
  if (/\s/.test(character)) return 4;
  const rows = rowsOf(character);
  if (!rows) return /[\p{Script=Cyrillic}\p{Script=Greek}]/u.test(character) ? 6 : GLYPH_SIDE;
  const columns = rows.reduce((all, row) => all | row);
  return 6 - Math.log2(columns & -columns);
}

/** White on clear. Without a canvas, as in Node, a character that we lack is a box. */
export function glyph(character: string): Painter {
  const own = rowsOf(character);
  const context = !own && typeof OffscreenCanvas === 'function' && new OffscreenCanvas(TILE, TILE).getContext('2d');
  if (!context)
    return (x, y) =>
      x < 5 * SCALE && ((own ?? BOX)[Math.floor(y / SCALE)] >> (4 - Math.floor(x / SCALE))) & 1 ? INK : CLEAR;
  context.font = `bold ${TILE - 1}px sans-serif`;
  context.fillText(character, 0, TILE - 3, advanceOf(character) * SCALE - 1);
  const { data } = context.getImageData(0, 0, TILE, TILE);
  return (x, y) => (data[(y * TILE + x) * 4 + 3] > 110 ? INK : CLEAR);
}

function rowsOf(character: string): number[] | undefined {
  const [letter, mark] = character.normalize('NFD').replace(/[‘’]/, "'").replace(/[“”]/, '"').replace(/[–—]/, '-');
  const rows = GLYPHS.get(letter);
  if (!rows || mark === undefined) return rows;
  if (/[\u0327\u0328]/.test(mark)) return [...rows.slice(0, 7), 4];
  // A capital gives up a row to make room.
  const body =
    rows[0] !== 0 && letter !== 'i'
      ? [rows[0], ...rows.slice(2)]
      : [0, ...rows.slice(2).map((row) => (letter === 'i' ? 4 : row))];
  return [ACCENTS[mark] ?? 4, ...body];
}
