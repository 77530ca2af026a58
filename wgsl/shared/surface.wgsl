// From a quad and a pixel to the point of a block's surface that the pixel shows.

// import shared/pages
// import shared/shapes
// import shared/texturing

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
  // Whether it is within rounding of the quad's edge, or beyond it.
  isAtEdge: bool,
  // How many texels one pixel covers.
  footprint: f32,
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
  let isAtEdge = any(onFace < vec2f(1e-3)) | any(onFace > size - 1e-3);

  let toBlocks = axes * placement.scale;
  let point = FacePoint((local - low) * toBlocks, size * placement.scale, hit.perPixelX * toBlocks, hit.perPixelY * toBlocks);
  let albedo = albedoAt(quad.y, placement.direction, point);
  let footprint = footprintAt(point);
  let relative = placement.origin + local * placement.scale;
  return Surface(quad.y, placement.slot, placement.direction, hit.isPlant, local, relative, albedo, isOnQuad, isAtEdge, max(footprint.x, footprint.y));
}
