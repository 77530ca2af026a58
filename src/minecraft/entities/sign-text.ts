// The text of signs, in every form that the game has stored it.

import type { SignSide } from '../game/block-data.js';
import { Compound, type Tag } from '../nbt/tags.js';

/** The lines of both sides are joined by spaces. */
export type Sign = [x: number, y: number, z: number, text: string];

/** In the order of their codes, from §0 to §f. */
export const TEXT_COLORS =
  'black dark_blue dark_green dark_aqua dark_red dark_purple gold gray dark_gray blue green aqua red light_purple yellow white'.split(
    ' ',
  );
export const FORMAT_CODE = /§(#[\da-f]{6}|.)/gi;
export const LINE_COUNT = 4;
/** A player can write about a hundred characters in a line. Commands can write more. */
const MAX_LINE_LENGTH = 128;
/** Before this data version, which is of 1.21.5, a line is JSON in a string. */
export const NBT_TEXT_VERSION = 4298;
const MAX_TEXT_DEPTH = 16;
/** Bedrock Edition breaks a line as it draws it, at about this many characters. */
const BEDROCK_LINE = /\s*((?:(?:§.)*.){1,18}(?=\s|$)|(?:(?:§.)*.){1,15})/gu;

/** Undefined for a blank sign. */
export function javaSign(entity: Compound, version: number): SignSide[] | undefined {
  const sideOf = (tags: Tag[], color: string | undefined, glows: number | undefined): SignSide => {
    const components = tags.map((tag) =>
      version < NBT_TEXT_VERSION && typeof tag === 'string' ? parseLine(tag) : tag,
    );
    return side(
      components.map((component) => textOf(component, '', 0)),
      color,
      glows,
    );
  };
  if (!entity.has('front_text') && !entity.has('back_text')) {
    const lines = [1, 2, 3, 4].map((line) => entity.get(`Text${line}`) ?? '');
    return withoutBlanks([sideOf(lines, entity.string('Color'), entity.number('GlowingText'))]);
  }
  const faces = ['front_text', 'back_text'].map((key) => entity.compound(key));
  return withoutBlanks(
    faces.map((face) => sideOf(face?.list('messages') ?? [], face?.string('color'), face?.number('has_glowing_text'))),
  );
}

/** Before 1.19.80, the front's tags are the entity's own. */
export function bedrockSign(entity: Compound): SignSide[] | undefined {
  const sides = [entity.compound('FrontText') ?? entity, entity.compound('BackText')].map((face) => {
    const text = face?.string('Text') ?? [1, 2, 3, 4].map((line) => face?.string(`Text${line}`) ?? '').join('\n');
    const lines = text
      .slice(0, LINE_COUNT * MAX_LINE_LENGTH)
      .split('\n')
      .flatMap((line) => (line ? Array.from(line.matchAll(BEDROCK_LINE), (match) => match[1]) : ''));
    const color = (face?.number('SignTextColor') ?? 0) & 0xffffff;
    return side(lines, color ? `#${color.toString(16).padStart(6, '0')}` : undefined, face?.number('IgnoreLighting'));
  });
  return withoutBlanks(sides);
}

export function plainTextOf(sides: SignSide[]): string {
  return sides
    .flatMap(({ lines }) => lines)
    .join(' ')
    .replace(FORMAT_CODE, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function side(lines: string[], color: string | undefined, glows: number | undefined): SignSide {
  return {
    lines: lines.slice(0, LINE_COUNT).map((line) => line.slice(0, MAX_LINE_LENGTH)),
    color: color === 'black' ? undefined : color?.slice(0, MAX_LINE_LENGTH),
    glows: glows ? true : undefined,
  };
}

function withoutBlanks(sides: SignSide[]): SignSide[] | undefined {
  const count = sides.findLastIndex((one) => plainTextOf([one]) !== '') + 1;
  return count > 0 ? sides.slice(0, count) : undefined;
}

/** Before 1.8, a line is the text itself. */
function parseLine(line: string): unknown {
  try {
    return /^["[{]|^null$/.test(line) ? JSON.parse(line) : line;
  } catch {
    return line;
  }
}

/**
 * A text component is a string, a list of components, or an object with `text` and a list of `extra` ones. `outer` is the
 * code of the colour around it.
 */
function textOf(component: unknown, outer: string, depth: number): string {
  if (typeof component === 'string') return component;
  if (typeof component !== 'object' || component === null || depth > MAX_TEXT_DEPTH) return '';
  const field = (key: string): unknown =>
    component instanceof Compound ? component.get(key) : (component as Record<string, Tag>)[key];
  const code = codeOf(field('color')) ?? outer;
  // NBT wraps a string in a compound with an empty key where a list has to hold both kinds.
  const parts = Array.isArray(component) ? component : ['', 'text', 'fallback', 'extra'].map(field);
  const text = parts.map((part) => textOf(part, code, depth + 1)).join('');
  return code === outer || text === '' ? text : `${code}${text}${outer || '§r'}`;
}

function codeOf(color: unknown): string | undefined {
  if (typeof color !== 'string') return undefined;
  if (/^#[\da-f]{6}$/i.test(color)) return `§${color}`;
  return TEXT_COLORS.includes(color) ? `§${TEXT_COLORS.indexOf(color).toString(16)}` : undefined;
}
