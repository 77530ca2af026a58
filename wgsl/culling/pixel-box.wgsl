// A small quad's bounding box on the screen, and a way to walk through its pixels.

// import frame/view

// The least and the greatest of four values, moved apart by `margin`.
fn rangeOf(values: vec4f, margin: f32) -> vec2f {
  let low = min(values.xy, values.zw);
  let high = max(values.xy, values.zw);
  return vec2f(min(low.x, low.y) - margin, max(high.x, high.y) + margin);
}

struct PixelBox {
  first: vec2i,
  last: vec2i,
  count: i32,
}

// The pixels of the screen whose centres are within `margin` of the box around four points.
fn pixelsAround(xs: vec4f, ys: vec4f, margin: f32) -> PixelBox {
  let rangeX = rangeOf(xs, margin);
  let rangeY = rangeOf(ys, margin);
  let first = max(ceil(vec2f(rangeX.x, rangeY.x) - 0.5), vec2f(0.0));
  let last = min(floor(vec2f(rangeX.y, rangeY.y) + 0.5), vec2f(view.size)) - 1.0;
  let extent = max(last - first + 1.0, vec2f(0.0));
  return PixelBox(vec2i(first), vec2i(last), i32(min(extent.x * extent.y, 1e6)));
}

fn nextPixel(box: PixelBox, pixel: vec2i) -> vec2i {
  return select(vec2i(pixel.x + 1, pixel.y), vec2i(box.first.x, pixel.y + 1), pixel.x == box.last.x);
}
