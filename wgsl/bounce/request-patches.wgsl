// Asks for the patches that the picture shows. One invocation does one pixel of each square of `stride` pixels, and it is
// another pixel in each round.

// import bounce/requests
// import shading/rims
// import visibility/visibility-buffer

@bind var<uniform> stride: u32;
@bind var depth: DepthTexture;

// The 16 pixels of a square in the order of a Bayer matrix, four bits each, so that any few rounds are spread evenly.
const PIXEL_ORDER = vec2u(0xd7f582a0u, 0xc6e493b1u);

// A pixel shows a mesh if that is nearer than this fraction of the way to its quad. Rounding never comes close to it.
const MESH_NEARNESS = 0.99;

// Shading falls back on coarser patches where one is missing, so a few pixels ask for those.
fn requestAt(relative: vec3f, direction: u32, kind: u32, sky: u32, isOnCube: bool, luck: u32) {
  let size = sizeAt(relative);
  let last = u32(size) + select(u32(fract(size) > 1.0 - SIZE_FADE), 2u, luck % 64u == 0u);
  // With the second test in the loop's condition, this shader crashed Firefox on Mesa 22's lavapipe.
  let end = select(0u, min(last, LARGEST_SIZE) + 1u, tracedShareAt(relative, size) > 0.0);
  for (var each = u32(size); each < end; each++) {
    requestPatch(patchAround(relative, each, direction, kind), sky, isOnCube);
  }
}

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let turn = (PIXEL_ORDER[(bounceRound.number >> 3u) & 1u] >> (4u * (bounceRound.number & 7u))) & 15u;
  let texel = min(id.xy * stride + vec2u(turn & 3u, turn >> 2u) % stride, view.size - 1u);
  let pixel = vec2f(texel) + 0.5;
  let visible = visibleAt(pixel, 0u);
  let luck = scramble(texel.x + (texel.y << 16u));
  var point = shadingPointAt(select(visible, 0u, visible >= FIRST_PROP), pixel);
  if (SAMPLE_COUNT == 1u) {
    point = aroundEdge(point);
  }

  var relative = litPointOf(point.relative, point.normal, isShaded(point));
  let isOnQuad = (visible != 0u) & (slots[point.slot].lod == 0u);
  var directions = u32(isOnQuad) << select(POSITIVE_Y, point.direction, isShaded(point));
  let front = vec3i(floor(point.local + point.normal * (OFF_FACE * f32(isShaded(point)))));
  var sky = u32(cellLight(slots[point.slot].around[aroundIndex(front)], front).levels.a);
  var isOnCube = kindOf(point.voxel) < KIND_CUTOUT_SHAPE;
  let atDepth = pointIn(pixel, aheadAt(textureLoad(depth, texel, 0)));
  // A caller's mesh is in the depth buffer alone.
  let behind = select(length(point.relative) * MESH_NEARNESS, view.maxDistance, visible == 0u);
  let isOffGrid = (visible >= FIRST_PROP) | ((bounce.hasMeshes != 0u) & (length(atDepth) < behind));
  if (isOffGrid) {
    // The normal is not known here, and any of the six directions may light the point.
    relative = atDepth;
    directions = 0x3fu;
    sky = 0u;
    isOnCube = false;
  }
  let kind = select(PATCH_FACE, PATCH_PROP, isOffGrid);
  for (; directions != 0u; directions &= directions - 1u) {
    requestAt(relative, lowestBit(directions), kind, sky, isOnCube, luck);
  }
}
