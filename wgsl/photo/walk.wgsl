// Steps a ray through the chunks of every LOD. An octree finds the chunk at a place, and at each step the ray leaves
// the largest empty cube that it is in. Points here are relative to the camera's cell, in blocks.

// import chunks/voxels
// import materials/materials
// import photo/layouts
// import props/march

@bind var<uniform> photo: Photo;
@bind var<storage, read> index: array<u32>;

const MAX_STEPS = 3000u;

// A leaf of the octree: a chunk, or with a `record` of 0, empty space. It is 2 to the power `shift` blocks wide.
struct Node {
  place: vec3u,
  shift: u32,
  record: u32,
  bricks: u32,
  cubes: vec2u,
}

fn nodeAt(place: vec3u) -> Node {
  var child = 0u;
  var shift = photo.rootShift;
  loop {
    shift--;
    child = index[child + dot((place >> vec3u(shift)) & vec3u(1u), vec3u(1u, 4u, 2u))];
    if ((child == 0u) | (child >= LEAF_BIT) | (shift <= CHUNK_SHIFT)) {
      break;
    }
  }
  let record = child & ~LEAF_BIT;
  let cubes = vec2u(index[record + CHUNK_WORD_CUBES], index[record + CHUNK_WORD_CUBES + 1u]);
  return Node(place, shift, record, index[record + CHUNK_WORD_BRICKS], cubes);
}

fn voxelIn(node: Node, place: vec3u) -> u32 {
  let at = node.record + vec3u(CHUNK_WORD_PLANES, CHUNK_WORD_BITS, CHUNK_WORD_VOXEL);
  // Empty space has no record, and reads as a uniform chunk of air.
  let words = select(vec3u(index[at.x], index[at.y], index[at.z]), vec3u(NO_CELLS, 0u, 0u), node.record == 0u);
  return voxelAt(Chunk(words.x, words.y, words.z, 0u, 0u, 0u), place >> vec3u(node.shift - CHUNK_SHIFT));
}

// The empty cube around a cell of a chunk is 2 to this power cells wide. It is −1 if the cell is filled.
fn emptyShift(node: Node, cell: vec3u) -> i32 {
  let cubes = select(node.cubes.x, node.cubes.y, cell.y >= 16u);
  let brick = node.bricks + dot(cell >> vec3u(2u), vec3u(2u, 128u, 16u));
  let words = vec2u(index[brick], index[brick + 1u]);
  let word = select(words.x, words.y, (cell.y & 2u) != 0u);
  // Cubes in their word and cells in theirs are laid out alike, so one mask picks 2 × 2 × 2 of either.
  const EIGHT = 0x00330033u;
  let cube = dot((cell >> vec3u(3u)) & vec3u(3u, 1u, 3u), vec3u(1u, 16u, 4u));
  let bit = dot(cell & vec3u(3u, 1u, 3u), vec3u(1u, 16u, 4u));
  // What is in the cubes of 16, 8, 4 and 2 cells around it.
  let large = vec2u(cubes & (EIGHT << (cube & 10u)), cubes & (1u << cube));
  let around = vec4u(large, words.x | words.y, word & (EIGHT << (bit & 10u)));
  let isEmpty = around == vec4u(0u);
  return select(dot(vec4i(isEmpty), vec4i(1)) - i32(hasBit(word, bit)), -1, node.bricks == 0u);
}

struct Ray {
  origin: vec3f,
  direction: vec3f,
  inverse: vec3f,
}

struct ChunkWalk {
  block: vec3i,
  // Where the ray entered the block, and 1 on the axis through which it did. In its first block, no axis is.
  t: f32,
  axis: vec3f,
  end: f32,
  node: Node,
  stepsLeft: u32,
}

fn startChunkWalk(ray: Ray, maxT: f32) -> ChunkWalk {
  let forward = ray.direction >= vec3f(0.0);
  let enters = (vec3f(select(photo.high, photo.low, forward)) - ray.origin) * ray.inverse;
  let leaves = (vec3f(select(photo.low, photo.high, forward)) - ray.origin) * ray.inverse;
  let t = max(max(enters.x, enters.y), max(enters.z, 0.0));
  let block = clamp(vec3i(floor(ray.origin + ray.direction * t)), photo.low, photo.high - 1);
  let axis = select(vec3f(0.0), pickAxis(enters == vec3f(t)), t > 0.0);
  let end = min(min(leaves.x, leaves.y), min(leaves.z, maxT));
  return ChunkWalk(block, t, axis, end, Node(vec3u(0xffffffffu), 0u, 0u, 0u, vec2u(0u)), MAX_STEPS);
}

fn isWalking(walk: ChunkWalk) -> bool {
  return (walk.t < walk.end) & (walk.stepsLeft > 0u);
}

fn placeOf(block: vec3i) -> vec3u {
  return vec3u(block - photo.rootCell);
}

// Leaves the aligned cube of 2 to the power `shift` blocks that the walk is in.
fn leaveCube(ray: Ray, walk: ChunkWalk, shift: u32) -> ChunkWalk {
  let forward = ray.direction >= vec3f(0.0);
  let side = 1 << shift;
  let low = ((walk.block - photo.rootCell) & vec3i(-side)) + photo.rootCell;
  let exits = (vec3f(select(low, low + side, forward)) - ray.origin) * ray.inverse;
  let t = min(min(exits.x, exits.y), exits.z);
  let axis = pickAxis(exits == vec3f(t));
  // Rounding must neither take the ray back nor out of the cube on another axis.
  let least = select(low, walk.block, forward);
  let greatest = select(walk.block, low + side - 1, forward);
  let along = clamp(vec3i(floor(ray.origin + ray.direction * t)), least, greatest);
  let block = select(along, select(low - 1, low + side, forward), axis > vec3f(0.0));
  return ChunkWalk(block, t, axis, walk.end, walk.node, walk.stepsLeft - 1u);
}

// Walks to the next cell that is not air. Inside water or glass, it stops at the very next cell, even if that is air.
fn nextFilled(ray: Ray, start: ChunkWalk, stopsAtOnce: bool) -> ChunkWalk {
  var walk = start;
  while (isWalking(walk)) {
    let place = placeOf(walk.block);
    if (any(((place ^ walk.node.place) >> vec3u(walk.node.shift)) != vec3u(0u))) {
      walk.node = nodeAt(place);
    }
    let lod = walk.node.shift - CHUNK_SHIFT;
    let cell = (place >> vec3u(lod)) & vec3u(CHUNK_MASK);
    let shift = select(emptyShift(walk.node, cell), i32(CHUNK_SHIFT), walk.node.record == 0u);
    if ((shift < 0) | stopsAtOnce) {
      break;
    }
    walk = leaveCube(ray, walk, u32(shift) + lod);
  }
  return walk;
}
