// Debug views of how the picture is made. They take the place of shade-solid.

// import shading/smooth-light
// import visibility/varyings
// import visibility/visibility-buffer

// Hues that are far apart for neighbouring numbers.
fn colorFor(number: u32) -> vec3f {
  return 0.45 + 0.4 * cos(6.2831853 * (f32(number & 0xfffu) * 0.381966 + vec3f(0.33, 0.0, 0.67)));
}

// 1 within a pixel of a box's sides, and 0 elsewhere. The two sides that are parallel to the face do not count.
fn outline(point: ShadingPoint, low: vec3f, high: vec3f, scale: f32) -> f32 {
  let gaps = min(point.local - low, high - point.local) + vec3f(normalAxis(point.direction)) * 1e6;
  return f32(min(gaps.x, min(gaps.y, gaps.z)) * scale < pixelSizeAt(point.relative));
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let index = quadAt(pixel.xy, 0u);
  let placement = placementOf(pages[index >> PAGE_SHIFT].info);
  let point = shadingPointAt(index, pixel.xy);
  let lit = illumination(smoothLight(point), shadingNormal(point));
  var color = lit * 0.8;
  if (atmosphere.debugView == DEBUG_RINGS) {
    color = colorFor(slots[point.slot].lod) * (0.3 + 0.7 * lit);
  } else if (atmosphere.debugView == DEBUG_QUADS) {
    let low = vec3f(quadCell(quads[index].x));
    let size = select(quadSize(quads[index].x), vec2f(1.0), placement.isShape);
    let edge = outline(point, low, low + placement.axes * vec3f(size, 1.0), placement.scale);
    color = point.albedo.rgb * (0.3 + 0.7 * lit) * (1.0 - 0.9 * edge);
  } else if (atmosphere.debugView == DEBUG_CHUNKS) {
    let tint = colorFor(u32(dot(slots[point.slot].position, vec3i(1, 17, 5))));
    let edge = outline(point, vec3f(0.0), vec3f(f32(CHUNK_SIZE)), placement.scale);
    color = mix(mix(point.albedo.rgb, tint, 0.4) * (0.3 + 0.7 * lit), vec3f(1.0), edge);
  }
  return vec4f(select(color, atmosphere.horizon, index == 0u), 1.0);
}

// Added up over every quad that is drawn: dark red for one layer, through orange, to white for sixty.
@fragment
fn overdraw(in: Varyings) -> @location(0) vec4f {
  return vec4f(0.1, 0.025, 0.012, 0.0);
}
