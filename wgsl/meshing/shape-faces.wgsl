// Meshes the blocks that are not cubes. Each face of a shape that applies in its cell becomes one quad, with no
// merging.
//
// It runs twice: `count` counts each slice's quads and, once pages are reserved, `emit` writes them. For shapes, a
// slice is the faces towards one direction in one horizontal layer. One invocation does one slice.

// import chunks/voxels
// import common/directions
// import meshing/new-pages
// import meshing/shape-quads
// import meshing/slices

@bind var<storage, read> jobs: array<MeshJob>;
@bind var<storage, read_write> slices: array<Slice>;
@bind var<storage, read_write> quads: array<vec2u>;

fn neighborVoxel(job: u32, cell: vec3u, direction: u32) -> u32 {
  let next = cell + vec3u(normalOf(direction));
  var chunk = jobs[job].chunk;
  if (any(next >= vec3u(CHUNK_SIZE))) {
    chunk = jobs[job].neighbors[direction];
  }
  return voxelAt(chunk, next);
}

fn isOpaque(voxel: u32) -> bool {
  return (voxel != 0u) & (kindOf(voxel) == KIND_OPAQUE);
}

// A face is left out if its box has nothing to join, or if it lies on the cell's wall and the neighbour covers it.
fn applies(job: u32, cell: vec3u, voxel: u32, direction: u32, rules: u32) -> bool {
  let ahead = neighborVoxel(job, cell, direction);
  let covered = isOpaque(ahead) | ((rulesMeetsItself(rules) != 0u) & (ahead == voxel));
  let side = max(rulesJoins(rules), 1u) - 1u;
  let beside = neighborVoxel(job, cell, side);
  let joined = isOpaque(beside) | hasBit(traitsJoinSides(traitsOf(beside)), side ^ 1u);
  return ((rulesJoins(rules) == 0u) | joined) & ((rulesOnCellWall(rules) == 0u) | !covered);
}

// Returns the number of quads in the slice.
fn listFaces(job: u32, direction: u32, y: u32, writing: bool) -> u32 {
  let chunk = jobs[job].chunk;
  let source = pageSource();
  let firstQuad = slices[sliceIndex(job, direction, y)].firstQuad;
  var quadCount = 0u;
  for (var z = 0u; z < CHUNK_SIZE; z++) {
    var remaining = seeThroughCells(chunk, rowIndex(y, z));
    while (remaining != 0u) {
      let cell = vec3u(lowestBit(remaining), y, z);
      let found = matchCell(chunk, rowIndex(y, z), cell.x);
      let wanted = kindOf(found.voxel) == jobs[job].kind;
      // Cells of the job's kind are taken one by one. All those of any other voxel are skipped together.
      remaining &= select(~found.cells, remaining - 1u, wanted);
      let firstFace = materials[materialIndex(found.voxel)].firstFaces[direction];
      let faceCount = select(0u, materials[materialIndex(found.voxel)].firstFaces[direction + 1u] - firstFace, wanted);
      for (var face = 0u; face < faceCount; face++) {
        if (applies(job, cell, found.voxel, direction, shapeFaces[firstFace + face].rules)) {
          if (writing) {
            quads[newQuad(source, firstQuad + quadCount)].x = packShapeQuad(cell.x, y, z, face);
          }
          quadCount++;
        }
      }
    }
  }
  return quadCount;
}

@compute @workgroup_size(64)
fn count(@builtin(global_invocation_id) id: vec3u) {
  slices[id.y * SLICES_PER_CHUNK + id.x].quadCount = listFaces(id.y, id.x >> CHUNK_SHIFT, id.x & CHUNK_MASK, false);
}

@compute @workgroup_size(64)
fn emit(@builtin(global_invocation_id) id: vec3u) {
  if (batchFits() && slices[id.y * SLICES_PER_CHUNK + id.x].quadCount > 0u) {
    listFaces(id.y, id.x >> CHUNK_SHIFT, id.x & CHUNK_MASK, true);
  }
}
