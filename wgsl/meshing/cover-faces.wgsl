// Takes out the cubes' faces that cull-faces left but that shapes hide: those against a shape's full face, and a
// liquid's faces towards cells that hold more of it. It runs only for the chunks that have such shapes near them.
//
// Reads the chunks and rewrites `facePlanes`. One invocation does one row, in all six directions.

// import chunks/walls
// import meshing/face-planes
// import meshing/liquids

@bind var<storage, read_write> facePlanes: array<u32>;

fn facesWithinLiquid(job: u32, y: u32, z: u32, direction: u32, faces: u32) -> u32 {
  var found = 0u;
  for (var remaining = faces; remaining != 0u; remaining &= remaining - 1u) {
    let cell = vec3u(lowestBit(remaining), y, z);
    let liquid = liquidOf(voxelAt(jobs[job].chunk, cell));
    found |= u32((liquid != 0u) & (liquidIn(job, vec3i(cell) + normalOf(direction)) == liquid)) << cell.x;
  }
  return found;
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (jobs[id.y].meetsShapes == 0u) {
    return;
  }
  let y = id.x >> CHUNK_SHIFT;
  let z = id.x & CHUNK_MASK;
  for (var direction = 0u; direction < 6u; direction++) {
    let at = planeStart(id.y, direction) + id.x;
    let faced = facedCells(jobs[id.y].chunk.walls, jobs[id.y].neighbors[direction].walls, direction, y, z);
    let faces = facePlanes[at] & ~faced;
    facePlanes[at] = faces & ~facesWithinLiquid(id.y, y, z, direction, faces * jobs[id.y].hasAround);
  }
}
