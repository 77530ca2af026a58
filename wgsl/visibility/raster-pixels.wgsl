// The layout of the software rasteriser's pixels: a plane of keys, and then a plane of quad indices. An index counts
// only where its key is not 0, so only the keys are cleared. Rows are padded to four pixels, for the Hi-Z's loads.

// import frame/view
// import visibility/layouts

fn keyWordAt(pixel: vec2i) -> u32 {
  return u32(pixel.y * i32((view.size.x + 3u) & ~3u) + pixel.x);
}

fn indexWordAt(pixel: vec2i) -> u32 {
  return keyWordAt(pixel + vec2i(0, i32(view.size.y)));
}

fn depthOfKey(key: u32) -> f32 {
  return bitcast<f32>(key & ~RASTER_TIE_BITS);
}
