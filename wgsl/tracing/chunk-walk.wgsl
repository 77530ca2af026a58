// Steps a ray through the chunks of every LOD. An octree finds the chunk at a place, and at each step the ray leaves
// the largest empty cube that it is in. Points here are relative to the camera's cell, in blocks.

// import chunks/voxels
// import materials/materials
// import tracing/layouts
// import tracing/ray-walk

@bind var<uniform> octree: Octree;
@bind var<storage, read> index: array<u32>;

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
  var shift = octree.rootShift;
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
  // The occupancy of the cubes of 16, 8, 4 and 2 cells around the cell.
  let large = vec2u(cubes & (EIGHT << (cube & 10u)), cubes & (1u << cube));
  let around = vec4u(large, words.x | words.y, word & (EIGHT << (bit & 10u)));
  let isEmpty = around == vec4u(0u);
  return select(dot(vec4i(isEmpty), vec4i(1)) - i32(hasBit(word, bit)), -1, node.bricks == 0u);
}

// A walk in blocks, and the leaf of the octree that it was last in.
struct ChunkWalk {
  at: Walk,
  node: Node,
}

fn startChunkWalk(ray: Ray, maxT: f32, maxSteps: u32) -> ChunkWalk {
  let nowhere = Node(vec3u(0xffffffffu), 0u, 0u, 0u, vec2u(0u));
  return ChunkWalk(startWalk(ray, octree.low, octree.high, 0.0, maxT, maxSteps), nowhere);
}

// Converts a block relative to the camera's cell to the octree's coordinates.
fn placeOf(block: vec3i) -> vec3u {
  return vec3u(block - octree.rootCell);
}

// Leaves the cube of 2 to the power `shift` blocks that the walk is in. Cubes are aligned with the octree.
fn skipCube(ray: Ray, walk: ChunkWalk, shift: u32) -> ChunkWalk {
  let side = 1 << shift;
  let low = ((walk.at.cell - octree.rootCell) & vec3i(-side)) + octree.rootCell;
  return ChunkWalk(leaveCube(ray, walk.at, low, side), walk.node);
}

// Walks to the next cell that is not air. Inside water or glass, it stops at the very next cell, even if that is air.
fn nextFilled(ray: Ray, start: ChunkWalk, stopsAtOnce: bool) -> ChunkWalk {
  var walk = start;
  while (isWalking(walk.at)) {
    let place = placeOf(walk.at.cell);
    if (any(((place ^ walk.node.place) >> vec3u(walk.node.shift)) != vec3u(0u))) {
      walk.node = nodeAt(place);
    }
    let lod = walk.node.shift - CHUNK_SHIFT;
    let cell = (place >> vec3u(lod)) & vec3u(CHUNK_MASK);
    let shift = select(emptyShift(walk.node, cell), i32(CHUNK_SHIFT), walk.node.record == 0u);
    if ((shift < 0) | stopsAtOnce) {
      break;
    }
    walk = skipCube(ray, walk, u32(shift) + lod);
  }
  return walk;
}

// The medium that fills a cell with this voxel: glass, a liquid, or air.
fn mediumOf(voxel: u32, lod: u32) -> u32 {
  let liquid = materials[materialIndex(voxel)].liquid;
  let surrounding = select(0u, liquid, (lod == 0u) & isTranslucent(kindOf(liquid)));
  return select(surrounding, voxel, (kindAtLod(voxel, lod) == KIND_TRANSLUCENT) & (surrounding == 0u));
}
