export function pixelAt({ width, data, channels = 4 }, x, y) {
  const at = (Math.floor(y) * width + Math.floor(x)) * channels;
  return [data[at], data[at + 1], data[at + 2]];
}

export function centerOf(image) {
  return pixelAt(image, image.width / 2, image.height / 2);
}

/** The pixels in a rectangle, given as fractions of the picture. */
export function pixelsIn(image, [left, top, right, bottom] = [0, 0, 1, 1]) {
  const pixels = [];
  for (let y = Math.ceil(top * image.height); y < bottom * image.height; y++) {
    for (let x = Math.ceil(left * image.width); x < right * image.width; x++) pixels.push(pixelAt(image, x, y));
  }
  return pixels;
}

export function averageOf(pixels) {
  return [0, 1, 2].map((channel) => pixels.reduce((sum, pixel) => sum + pixel[channel], 0) / pixels.length);
}

export function isMagenta([red, green, blue]) {
  return red > green + 60 && blue > green + 60;
}

export function countMagenta(image, rectangle?) {
  return pixelsIn(image, rectangle).filter(isMagenta).length;
}

export function distance(a, b) {
  return Math.max(...a.map((value, channel) => Math.abs(value - b[channel])));
}

export function countDifferent(a, b, tolerance = 0) {
  const others = pixelsIn(b);
  return pixelsIn(a).filter((pixel, index) => distance(pixel, others[index]) > tolerance).length;
}

/** The colour that shows at a point of the world, which must be in view. */
export function colorAt({ camera }, image, point) {
  const [x, y] = camera.project(point, image.width / image.height);
  return pixelAt(image, x * image.width, y * image.height);
}
