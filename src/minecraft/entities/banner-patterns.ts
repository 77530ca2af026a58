import type { BlockData } from '../game/block-data.js';
import { parseProperties } from '../game/facts.js';
import type { Compound } from '../nbt/tags.js';

/** Bedrock Edition has these short names, and so has Java Edition before 1.20.5. */
const NAMES = new Map(
  Object.entries(
    parseProperties(`b=base, bl=square_bottom_left, br=square_bottom_right, tl=square_top_left, tr=square_top_right,
      bs=stripe_bottom, ts=stripe_top, ls=stripe_left, rs=stripe_right, cs=stripe_center, ms=stripe_middle,
      drs=stripe_downright, dls=stripe_downleft, ss=small_stripes, cr=cross, sc=straight_cross, bt=triangle_bottom,
      tt=triangle_top, bts=triangles_bottom, tts=triangles_top, ld=diagonal_left, rd=diagonal_up_right, lud=diagonal_up_left,
      rud=diagonal_right, mc=circle, mr=rhombus, vh=half_vertical, hh=half_horizontal, vhr=half_vertical_right,
      hhb=half_horizontal_bottom, bo=border, cbo=curly_border, gra=gradient, gru=gradient_up, bri=bricks, glb=globe,
      cre=creeper, sku=skull, flo=flower, moj=mojang, pig=piglin, flw=flow, gus=guster`),
  ),
);
/** The game draws no more. */
const MAX_PATTERNS = 16;

export function shortNameOf(pattern: string): string {
  return [...NAMES].find(([, name]) => name === pattern)?.[0] ?? pattern;
}

/** `dyeOf` names the dyes of the forms that number them. */
export function patternsOf(entity: Compound, dyeOf: (number: number | undefined) => string): BlockData['patterns'] {
  const layers = (entity.compounds('patterns') ?? entity.compounds('Patterns'))?.slice(0, MAX_PATTERNS);
  if (!layers?.length) return undefined;
  return layers.map((layer) => {
    const pattern = layer.get('pattern') ?? layer.get('Pattern');
    const name = typeof pattern === 'string' ? pattern.replace('minecraft:', '') : '';
    return [NAMES.get(name) ?? name, layer.string('color') ?? dyeOf(layer.number('Color'))];
  });
}
