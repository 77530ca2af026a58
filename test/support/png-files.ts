/** Builds PNG files byte by byte. */
import { crc32, deflateSync } from 'node:zlib';

export const bytesOf = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const int = (value) => [...new Uint8Array(Uint32Array.of(value).buffer)].reverse();

function chunk([type, data]) {
  const named = Uint8Array.from([...bytesOf(type), ...data]);
  return [...int(data.length), ...named, ...int(crc32(named))];
}

export function pngFile({ width, height = 1, depth, colorType, interlace = 0 }, scanlines, extra = {}) {
  const chunks = {
    IHDR: [...int(width), ...int(height), depth, colorType, 0, 0, interlace],
    ...extra,
    IDAT: deflateSync(Uint8Array.from(scanlines)),
    IEND: [],
  };
  return Uint8Array.from([...bytesOf('\x89PNG\r\n\x1a\n'), ...Object.entries(chunks).flatMap(chunk)]);
}

/** The pass that each pixel of an 8 × 8 tile belongs to, as the specification draws it. */
const PASS_OF_PIXEL = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

/** `rows[y][x]` holds a pixel's samples. Every row is left unfiltered. */
export function scanlinesOf(rows, depth, interlace) {
  const pack = (pixels) => {
    const bits = pixels
      .flat()
      .map((sample) => sample.toString(2).padStart(depth, '0'))
      .join('');
    return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
  };
  const inPass = (pass) => rows.map((row, y) => row.filter((_, x) => PASS_OF_PIXEL[y % 8][x % 8] === pass));
  const lines = interlace ? ['1', '2', '3', '4', '5', '6', '7'].flatMap(inPass) : rows;
  return lines.filter((pixels) => pixels.length > 0).flatMap((pixels) => [0, ...pack(pixels)]);
}
