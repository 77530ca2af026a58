// The cache of irradiance is a hash table of patches. A patch is a cube of the world's grid and one of six directions, and
// stands for the faces in that cube which look that way. So the two sides of a wall never share a patch, however thin the
// wall is. Patches grow with their distance, to stay about the same size on screen at any size of voxel.
//
//   face    lights the pixels of quads
//   prop    lights the pixels of props
//   relay   is a coarse patch where rays end. Rays read it, and it reads other relays, which gives many bounces.
//
// A patch may be in any of the four slots of one bucket. A texel of `patchKeys` has a bucket's keys.

// import bounce/layouts
// import common/directions
// import common/noise
// import frame/view

@bind var<uniform> bounce: Bounce;
@bind var patchKeys: texture_2d<u32>;

const NO_SLOT = 0xffffffffu;
// In `patchKeys`, the lowest bits of a key hold its patch's confidence.
const CONFIDENCE_BITS = 15u;
// In this last part of its range of distances, a size of patch fades into the next.
const SIZE_FADE = 0.3;
// A relay is this many sizes above the patches that would show at its place.
const RELAY_STEPS = 2u;
// A point is moved this far off its face, so that it is in the cell in front.
const OFF_FACE = 0.02;

struct PatchPlace {
  // In patches of its own size, from the world's origin.
  cell: vec3i,
  size: u32,
  direction: u32,
  kind: u32,
}

// In blocks.
fn sideOfSize(size: u32) -> f32 {
  return f32(1u << size) / f32(1u << BLOCK_SIZE);
}

// The size of patch that suits a point. Its fraction says how near the next size is.
fn sizeAt(relative: vec3f) -> f32 {
  return max(log2(pixelSizeAt(relative) * bounce.patchPixels) + f32(BLOCK_SIZE), 0.0);
}

fn relaySizeAt(relative: vec3f) -> u32 {
  return clamp(u32(sizeAt(relative)) + RELAY_STEPS, BLOCK_SIZE, LARGEST_SIZE);
}

// How far a point takes its light from the patches, and not from the flood fill.
fn tracedShareAt(relative: vec3f, size: f32) -> f32 {
  let inReach = saturate((1.0 - length(relative) / max(bounce.reach, 1e-6)) * 3.0);
  return inReach * saturate(f32(LARGEST_SIZE - 1u) - size);
}

// The same for the light that comes straight from lamps.
fn lampShareAt(relative: vec3f) -> f32 {
  return saturate((1.0 - length(relative) / max(bounce.lampReach, 1e-6)) * 2.5);
}

// Patches are counted from the corner of the camera's chunk, which keeps them exact anywhere in the world.
fn firstCellOf(size: u32) -> vec3i {
  return (view.cell >> vec3u(CHUNK_SHIFT)) << vec3u(CHUNK_SHIFT + BLOCK_SIZE - size);
}

fn cameraInChunk() -> vec3f {
  return vec3f(view.cell & vec3i(i32(CHUNK_MASK))) + view.fraction;
}

struct PointInPatch {
  place: PatchPlace,
  // From 0 to 1.
  within: vec3f,
}

fn patchAround(relative: vec3f, size: u32, direction: u32, kind: u32) -> PointInPatch {
  let scaled = (relative + cameraInChunk()) * (f32(1u << BLOCK_SIZE) / f32(1u << size));
  return PointInPatch(PatchPlace(firstCellOf(size) + vec3i(floor(scaled)), size, direction, kind), fract(scaled));
}

fn pointInPatch(place: PatchPlace, within: vec3f) -> vec3f {
  return (vec3f(place.cell - firstCellOf(place.size)) + within) * sideOfSize(place.size) - cameraInChunk();
}

// For a `PatchPoint`.
fn withinPatch(point: u32) -> vec3f {
  return (vec3f(vec3u(patchPointX(point), patchPointY(point), patchPointZ(point))) + 0.5) / 128.0;
}

fn nameOf(place: PatchPlace) -> vec2u {
  let cell = vec3u(place.cell) & vec3u(0xffffu);
  return vec2u(cell.x | (cell.y << 16u), packPatchName(cell.z, place.size, place.direction, place.kind));
}

// Of the places that have a name, the one nearest to the camera.
fn placeNamed(name: vec2u) -> PatchPlace {
  let size = patchNameSize(name.y);
  let offset = vec3i(vec3u(name.x, name.x >> 16u, name.y)) - firstCellOf(size);
  let cell = firstCellOf(size) + ((offset << vec3u(16u)) >> vec3u(16u));
  return PatchPlace(cell, size, patchNameDirection(name.y), patchNameKind(name.y));
}

struct PatchSearch {
  bucket: u32,
  // Never 0.
  key: u32,
  // NO_SLOT if the patch is not in the table.
  slot: u32,
  confidence: f32,
}

fn texelOfBucket(bucket: u32) -> vec2u {
  return vec2u(bucket % BUCKETS_PER_ROW, bucket / BUCKETS_PER_ROW);
}

// The first of a slot's texels in `patchCorners`.
fn texelOfSlot(slot: u32) -> vec2u {
  const SLOTS_PER_ROW = BUCKETS_PER_ROW * BUCKET_SLOTS;
  return vec2u((slot % SLOTS_PER_ROW) * CORNER_TEXELS, slot / SLOTS_PER_ROW);
}

fn findPatch(place: PatchPlace) -> PatchSearch {
  let name = nameOf(place);
  let hash = scramble(name.x + scramble(name.y));
  let bucket = ((hash >> 16u) * bounce.bucketCount) >> 16u;
  let key = (((hash << 16u) ^ (name.y * 0x9e3779b0u) ^ (name.x << 4u)) | 16u) & ~CONFIDENCE_BITS;
  let differences = textureLoad(patchKeys, texelOfBucket(bucket), 0) ^ vec4u(key);
  let isFound = differences <= vec4u(CONFIDENCE_BITS);
  let slot = bucket * BUCKET_SLOTS + dot(vec4u(isFound), vec4u(0u, 1u, 2u, 3u));
  let confidence = f32(dot(differences, vec4u(isFound))) / f32(CONFIDENCE_BITS);
  return PatchSearch(bucket, key, select(NO_SLOT, slot, any(isFound)), confidence);
}

// A plant is lit like the ground that it stands on.
fn litPointOf(relative: vec3f, normal: vec3f, isShaded: bool) -> vec3f {
  let ground = floor(relative.y + view.fraction.y) - view.fraction.y + OFF_FACE;
  return select(vec3f(relative.x, ground, relative.z), relative + normal * OFF_FACE, isShaded);
}
