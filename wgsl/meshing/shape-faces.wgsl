// Meshes the blocks that are not cubes. Each face of a shape that applies in its cell becomes one quad, with no
// merging. So does each face of a liquid that is below its full level, or that shares its cell with a shape.
//
// It runs twice: `count` counts the quads and, once pages are reserved, `emit` writes them. One invocation does the
// faces towards one direction in one row. Its word in `facePlanes` holds their number, until shape-rows puts their
// place there.

// import common/directions
// import meshing/face-planes
// import meshing/liquids
// import meshing/new-pages
// import meshing/shape-quads

@bind var<storage, read_write> facePlanes: array<u32>;
@bind var<storage, read_write> quads: array<vec2u>;

fn neighborVoxel(job: u32, cell: vec3u, direction: u32) -> u32 {
  let next = cell + vec3u(normalOf(direction));
  var chunk = jobs[job].chunk;
  if (any(next >= vec3u(CHUNK_SIZE))) {
    chunk = jobs[job].neighbors[direction];
  }
  return voxelAt(chunk, next);
}

// Whether a neighbour hides the wall that it shares with a cell. `direction` is from the cell to the neighbour.
fn coversWall(neighbor: u32, direction: u32) -> bool {
  return isOpaqueCube(neighbor) | hasBit(traitsFullSides(traitsOf(neighbor)), direction ^ 1u);
}

// A face is left out if its box has nothing to join, or if the neighbour on its culling side hides it.
fn applies(job: u32, cell: vec3u, voxel: u32, rules: u32) -> bool {
  let cullSide = max(rulesCull(rules), 1u) - 1u;
  let ahead = neighborVoxel(job, cell, cullSide);
  let isCovered = coversWall(ahead, cullSide) | ((rulesMeetsItself(rules) != 0u) & (ahead == voxel));
  let joinSide = max(rulesJoins(rules), 1u) - 1u;
  let isJoined = joinsWith(neighborVoxel(job, cell, joinSide), joinSide);
  return ((rulesJoins(rules) == 0u) | isJoined) & ((rulesCull(rules) == 0u) | !isCovered);
}

// The geometry word of the liquid's face towards a direction, or 0 if that is hidden.
fn liquidFace(job: u32, cell: vec3u, voxel: u32, direction: u32) -> u32 {
  let liquid = liquidOf(voxel);
  let isOwnWall = hasBit(traitsFullSides(traitsOf(voxel)), direction);
  var geometry = 0u;
  if (!isOwnWall & (liquidIn(job, vec3i(cell) + normalOf(direction)) != liquid)) {
    let heights = cornerHeights(job, vec3i(cell), liquid);
    // A surface below the cell's top shows even under a ceiling.
    let isOnWall = (direction != POSITIVE_Y) | all(heights == vec4u(2u * FULL_LEVEL));
    let isCovered = isOnWall & coversWall(neighborVoxel(job, cell, direction), direction);
    let packed = dot(heights - 1u, vec4u(1u, 1u << 4u, 1u << 8u, 1u << 12u));
    geometry = select(packLiquidQuad(cell.x, cell.y, cell.z, 1u, packed), 0u, isCovered);
  }
  return geometry;
}

// Whether a job draws the liquid in a voxel's cell. Full cubes of liquid are left to the greedy mesher.
fn drawsLiquid(jobKind: u32, voxel: u32) -> bool {
  let liquid = liquidOf(voxel);
  let kind = select(KIND_CUTOUT_SHAPE, KIND_TRANSLUCENT_SHAPE, kindOf(liquid) == KIND_TRANSLUCENT);
  return (liquid != 0u) & (liquid != voxel) & (kind == jobKind);
}

// Returns the number of quads in the row.
fn listFaces(job: u32, direction: u32, row: u32, firstQuad: u32, writing: bool) -> u32 {
  let chunk = jobs[job].chunk;
  let source = pageSource();
  let y = row >> CHUNK_SHIFT;
  let z = row & CHUNK_MASK;
  var quadCount = 0u;
  var remaining = seeThroughCells(chunk, row);
  while (remaining != 0u) {
    let cell = vec3u(lowestBit(remaining), y, z);
    let found = matchCell(chunk, row, cell.x);
    let chosen = chosenVoxel(found.voxel, cell);
    let firstFace = materials[materialIndex(chosen)].firstFaces[direction];
    let endFace = materials[materialIndex(chosen)].firstFaces[direction + 1u];
    let faceCount = select(0u, endFace - firstFace, kindOf(found.voxel) == jobs[job].kind);
    let hasLiquid = drawsLiquid(jobs[job].kind, found.voxel);
    // Cells that have quads, or may have others, are taken one by one. All those of any other voxel are skipped together.
    remaining &= select(~found.cells, remaining - 1u, (faceCount > 0u) | hasLiquid | (chosen != found.voxel));
    for (var face = 0u; face < faceCount; face++) {
      let rules = shapeFaces[firstFace + face].rules;
      if (applies(job, cell, found.voxel, rules)) {
        if (writing) {
          let geometry = packShapeQuad(cell.x, y, z, 0u, rulesReachesOut(rules), face);
          quads[newQuad(source, firstQuad + quadCount)] = vec2u(geometry, chosen);
        }
        quadCount++;
      }
    }
    if (hasLiquid) {
      let geometry = liquidFace(job, cell, found.voxel, direction);
      if (writing & (geometry != 0u)) {
        quads[newQuad(source, firstQuad + quadCount)] = vec2u(geometry, liquidOf(found.voxel));
      }
      quadCount += u32(geometry != 0u);
    }
  }
  return quadCount;
}

@compute @workgroup_size(64)
fn count(@builtin(global_invocation_id) id: vec3u) {
  facePlanes[planeStart(id.z, id.y) + id.x] = listFaces(id.z, id.y, id.x, 0u, false);
}

@compute @workgroup_size(64)
fn emit(@builtin(global_invocation_id) id: vec3u) {
  let firstQuad = facePlanes[planeStart(id.z, id.y) + id.x];
  if (firstQuad != NO_QUADS && batchFits()) {
    listFaces(id.z, id.y, id.x, firstQuad, true);
  }
}
