// From a quad and a pixel to the point of a block's surface that the pixel shows.

// import shared/color
// import shared/materials
// import shared/pages
// import shared/shapes

@group(1) @binding(0) var<uniform> view: View;
@group(1) @binding(1) var<uniform> atmosphere: Atmosphere;
@group(1) @binding(2) var<storage, read> materials: array<Material>;
@group(1) @binding(3) var textures: texture_2d_array<f32>;
@group(1) @binding(4) var textureSampler: sampler;
@group(1) @binding(5) var<storage, read> slots: array<Slot>;
@group(1) @binding(6) var<storage, read> pages: array<Page>;
@group(1) @binding(7) var<storage, read> quads: array<vec2u>;
@group(1) @binding(8) var<storage, read> shapeFaces: array<ShapeFace>;

struct Surface {
  voxel: u32,
  slot: u32,
  direction: u32,
  isPlant: bool,
  // In the chunk's cells, and never beyond the quad, even where its growth or multisampling reaches past it.
  local: vec3f,
  relative: vec3f,
  // Linear, with straight alpha.
  albedo: vec4f,
  // Whether the pixel's centre is on the quad itself, and not on its growth.
  isOnQuad: bool,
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

// Where a pixel's ray meets a quad's plane, in the chunk's cells, and how far that moves from one pixel to the next.
struct Hit {
  local: vec3f,
  perPixelX: vec3f,
  perPixelY: vec3f,
  isPlant: bool,
}

fn hitPlane(placement: Placement, pixel: vec2f, point: vec3f, normal: vec3f) -> Hit {
  let ray = rayThrough(pixel);
  let eye = -placement.origin / placement.scale;
  let height = dot(normal, point - eye);
  // A ray just outside a quad that is seen edge on may miss its plane, so it is made to approach.
  let approach = select(-1.0, 1.0, height > 0.0);
  let inverseSlope = approach / max(dot(normal, ray) * approach, 1e-6);
  let distance = height * inverseSlope;
  return Hit(
    eye + ray * distance,
    (view.rayPerX - ray * (dot(normal, view.rayPerX) * inverseSlope)) * distance,
    (view.rayPerY - ray * (dot(normal, view.rayPerY) * inverseSlope)) * distance,
    false,
  );
}

fn hitQuad(placement: Placement, quad: vec2u, pixel: vec2f) -> Hit {
  let cell = vec3f(quadCell(quad.x));
  var point = cell + f32(isPositive(placement.direction));
  var normal = placement.axes[2];
  var placed = PlacedFace(ShapeFace(), false, vec3f(0.0), vec3f(1.0));
  if (placement.isShape) {
    placed = placedFace(quad, placement.direction);
    point = cell + placed.offset + placed.face.origin * placed.scale;
    normal = cross(placed.face.edgeU, placed.face.edgeV);
  }
  let hit = hitPlane(placement, pixel, point, normal);
  // A plant is textured as if it had not been shrunk and moved.
  let stretch = 1.0 / placed.scale;
  return Hit(cell + (hit.local - cell - placed.offset) * stretch, hit.perPixelX * stretch, hit.perPixelY * stretch, placed.isPlant);
}

fn surfaceAt(index: u32, pixel: vec2f) -> Surface {
  let quad = quads[index];
  let placement = placementOf(pages[index >> PAGE_SHIFT].info);
  let hit = hitQuad(placement, quad, pixel);
  let axes = mat2x3f(placement.axes[0], placement.axes[1]);
  let size = select(quadSize(quad.x), vec2f(1.0), placement.isShape);
  let low = vec3f(quadCell(quad.x));
  let local = clamp(hit.local, low + 1e-3, low + axes * size + placement.axes[2] - 1e-3);

  let onFace = (hit.local - low) * axes;
  let isOnQuad = placement.isShape | (all(onFace >= vec2f(0.0)) & all(onFace < size));

  let tileSize = f32(textureDimensions(textures).x);
  let texelsPerCell = tileSize * placement.scale;
  let perPixelX = hit.perPixelX * axes * texelsPerCell;
  let perPixelY = hit.perPixelY * axes * texelsPerCell;
  let footprint = abs(perPixelX) + abs(perPixelY);
  // The texture repeats across the quad, but its filter must not wrap round at the quad's own edges.
  // It reaches half the footprint, and half a texel of the coarser mip level beyond that.
  let mipTexel = max(min(footprint.x, footprint.y), max(footprint.x, footprint.y) / view.anisotropy);
  let inset = min(footprint * 0.5 + max(mipTexel, 0.5), vec2f(tileSize * 0.5));
  let texel = clamp(crispTexel((local - low) * axes * texelsPerCell, footprint), inset, size * texelsPerCell - inset);
  let toUv = textureSigns(placement.direction) / tileSize;
  let layer = materials[materialIndex(quad.y)].layers[placement.direction];
  let sampled = textureSampleGrad(textures, textureSampler, texel * toUv, layer, perPixelX * toUv, perPixelY * toUv);

  // Textures are premultiplied, so no filter ever mixes in the colour of a transparent texel.
  let color = vec4f(colorOf(quad.y)) * (1.0 / 255.0);
  let albedo = vec4f(sampled.rgb / max(sampled.a, 1e-3) * linearFromSrgb(color.rgb), sampled.a * color.a);
  let relative = placement.origin + local * placement.scale;
  return Surface(quad.y, placement.slot, placement.direction, hit.isPlant, local, relative, albedo, isOnQuad, max(footprint.x, footprint.y));
}
