// From a fragment of a quad to the point of a block's surface that it shows.

// import shared/color
// import shared/directions
// import shared/materials
// import shared/varyings

@group(1) @binding(0) var<uniform> view: View;
@group(1) @binding(1) var<uniform> atmosphere: Atmosphere;
@group(1) @binding(2) var<storage, read> materials: array<Material>;
@group(1) @binding(3) var textures: texture_2d_array<f32>;
@group(1) @binding(4) var textureSampler: sampler;

struct Surface {
  voxel: u32,
  slot: u32,
  direction: u32,
  level: u32,
  isPlant: bool,
  // In the chunk's cells, and never beyond the quad, even where its growth or multisampling reaches past it.
  local: vec3f,
  // Linear, with straight alpha.
  albedo: vec4f,
  // How many texels one pixel covers.
  footprint: f32,
}

// Seen from outside, a side's texture is upright and not mirrored.
fn textureSigns(direction: u32) -> vec2f {
  let flipsU = (direction == POSITIVE_X) | (direction == NEGATIVE_Z);
  return vec2f(select(1.0, -1.0, flipsU), select(-1.0, 1.0, direction == POSITIVE_Y));
}

// Every filter is linear, which anisotropy needs. Texels stay crisp because the coordinate is pulled to their centres,
// except within a pixel of their edges.
fn crispTexel(texel: vec2f, footprint: vec2f) -> vec2f {
  let edge = floor(texel + 0.5);
  return edge + clamp((texel - edge) / clamp(footprint, vec2f(1e-4), vec2f(1.0)), vec2f(-0.5), vec2f(0.5));
}

fn surfaceAt(in: Varyings) -> Surface {
  let geometry = in.quad.x;
  let voxel = in.quad.y;
  let direction = placementDirection(in.quad.w);
  let level = placementLevel(in.quad.w);
  let u = vec3f(uAxis(direction));
  let v = vec3f(vAxis(direction));
  let merged = f32(placementShape(in.quad.w) == 0u);
  let size = vec2f(vec2u(quadWidth(geometry), quadHeight(geometry))) * merged;
  let low = vec3f(quadCell(geometry));
  let high = low + 1.0 + u * size.x + v * size.y;

  let tileSize = f32(textureDimensions(textures).x);
  let texelsPerCell = tileSize * f32(1u << level);
  let offset = in.local - low;
  let texel = vec2f(dot(offset, u), dot(offset, v)) * texelsPerCell;
  let perPixelX = dpdx(texel);
  let perPixelY = dpdy(texel);
  let footprint = abs(perPixelX) + abs(perPixelY);
  // The texture repeats across the quad, but its filter must not wrap round at the quad's own edges.
  let inset = clamp(footprint, vec2f(0.5), vec2f(tileSize * 0.5));
  let inside = clamp(crispTexel(texel, footprint), inset, (size + 1.0) * texelsPerCell - inset);
  let toUv = textureSigns(direction) / tileSize;
  let layer = materials[materialIndex(voxel)].layers[direction];
  let sampled = textureSampleGrad(textures, textureSampler, inside * toUv, layer, perPixelX * toUv, perPixelY * toUv);

  // Textures are premultiplied, so no filter ever mixes in the colour of a transparent texel.
  let color = vec4f(colorOf(voxel)) / 255.0;
  let albedo = vec4f(sampled.rgb / max(sampled.a, 1e-3) * linearFromSrgb(color.rgb), sampled.a * color.a);
  let local = clamp(in.local, low + 1e-3, high - 1e-3);
  return Surface(voxel, in.quad.z, direction, level, (in.quad.w & PLANT) != 0u, local, albedo, max(footprint.x, footprint.y));
}
