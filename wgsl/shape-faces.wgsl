// Meshes the blocks that are not cubes, by listing those of their faces that apply. Nothing is merged.
//
// It runs twice: to count each slice's quads, and, once pages are reserved, to write them. One invocation does the
// faces towards one direction in one horizontal layer.

// import shared/chunks
// import shared/materials
// import shared/new-pages
// import shared/slices

@group(0) @binding(0) var<storage, read> jobs: array<MeshJob>;
@group(0) @binding(1) var<storage, read> voxels: array<u32>;
@group(0) @binding(2) var<storage, read> materials: array<Material>;
@group(0) @binding(3) var<storage, read> shapeFaces: array<ShapeFace>;
@group(0) @binding(4) var<storage, read_write> slices: array<Slice>;
@group(0) @binding(5) var<storage, read_write> pool: PagePool;
@group(0) @binding(6) var<storage, read> freePages: array<u32>;
@group(0) @binding(7) var<storage, read_write> quads: array<vec2u>;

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
