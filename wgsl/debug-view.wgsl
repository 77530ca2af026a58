// Pictures of how the scene is made, in place of shade-solid.

// import shared/smooth-light
// import shared/varyings

@group(1) @binding(11) var quadIds: IdTexture;

// Hues that are far apart for neighbouring numbers.
fn colorFor(number: u32) -> vec3f {
  return 0.45 + 0.4 * cos(6.2831853 * (f32(number & 0xfffu) * 0.381966 + vec3f(0.33, 0.0, 0.67)));
}

// 1 within a pixel of the edge of a box, of those edges that lie in the surface.
fn outline(surface: Surface, low: vec3f, high: vec3f, scale: f32) -> f32 {
  let gaps = min(surface.local - low, high - surface.local) + vec3f(normalAxis(surface.direction)) * 1e6;
  return f32(min(gaps.x, min(gaps.y, gaps.z)) * scale < length(surface.relative) * view.pixelAngle);
}

@fragment
fn main(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let index = dot(textureLoad(quadIds, vec2i(pixel.xy), 0).xy, vec2u(1u, 0x10000u));
  let placement = placementOf(pages[index >> PAGE_SHIFT].info);
  let surface = surfaceAt(index, pixel.xy);
  let lit = illumination(smoothLight(surface), shadingNormal(surface));
  var color = lit * 0.8;
  if (atmosphere.debugView == DEBUG_RINGS) {
    color = colorFor(slots[surface.slot].lod) * (0.3 + 0.7 * lit);
  } else if (atmosphere.debugView == DEBUG_QUADS) {
    let low = vec3f(quadCell(quads[index].x));
    let size = select(quadSize(quads[index].x), vec2f(1.0), placement.isShape);
    let edge = outline(surface, low, low + placement.axes * vec3f(size, 1.0), placement.scale);
    color = surface.albedo.rgb * (0.3 + 0.7 * lit) * (1.0 - 0.9 * edge);
  } else if (atmosphere.debugView == DEBUG_CHUNKS) {
    let tint = colorFor(u32(dot(slots[surface.slot].position, vec3i(1, 17, 5))));
    let edge = outline(surface, vec3f(0.0), vec3f(f32(CHUNK_SIZE)), placement.scale);
    color = mix(mix(surface.albedo.rgb, tint, 0.4) * (0.3 + 0.7 * lit), vec3f(1.0), edge);
  }
  return vec4f(select(toDisplay(color, pixel.xy), atmosphere.horizon, index == 0u), 1.0);
}

// Added up over every quad that is drawn: dark red for one layer, through orange, to white for sixty.
@fragment
fn overdraw(in: Varyings) -> @location(0) vec4f {
  return vec4f(0.1, 0.025, 0.012, 0.0);
}
