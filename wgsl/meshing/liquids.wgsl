// What meshing needs to know about the liquid in a cell and in those around it.

// import chunks/voxels
// import materials/materials
// import meshing/layouts

@bind var<storage, read> jobs: array<MeshJob>;

// `cell` may lie up to a chunk outside the job's own. The job must have `around` filled in.
fn voxelNear(job: u32, cell: vec3i) -> u32 {
  return voxelAt(jobs[job].around[dot((cell >> vec3u(CHUNK_SHIFT)) + 1, vec3i(1, 9, 3))], vec3u(cell));
}

fn liquidOf(voxel: u32) -> u32 {
  return materials[materialIndex(voxel)].liquid;
}

// A shape that was simply put under water holds no liquid of its own. It counts as holding the one above it, so that
// the water around it shows no walls.
fn liquidIn(job: u32, cell: vec3i) -> u32 {
  var liquid = 0u;
  var isShape = true;
  for (var above = 0u; (above <= MAX_SHAPES_UNDER_LIQUID + 1u) & isShape & (liquid == 0u); above++) {
    let voxel = voxelNear(job, cell + vec3i(0, i32(above), 0));
    liquid = liquidOf(voxel);
    isShape = kindOf(voxel) >= KIND_CUTOUT_SHAPE;
  }
  return liquid;
}

// The height of a liquid's surface at each corner of a cell, in sixteenths: x changes fastest, and then z. A corner
// takes the mean level of the cells around it that hold the liquid, so neighbouring surfaces always meet. If any of
// those is full, the corner is too. That keeps every full cell a plain cube, which can be merged greedily.
fn cornerHeights(job: u32, cell: vec3i, liquid: u32) -> vec4u {
  var sums = vec4u(0u);
  var counts = vec4u(0u);
  var areFull = vec4(false);
  for (var index = 0; index < 9; index++) {
    let offset = vec3i(index % 3 - 1, 0, index / 3 - 1);
    let touches = (vec4i(-1, 1, -1, 1) * offset.x >= vec4i(0)) & (vec4i(-1, -1, 1, 1) * offset.z >= vec4i(0));
    let holds = touches & vec4(liquidIn(job, cell + offset) == liquid);
    let isUnder = liquidOf(voxelNear(job, cell + offset + vec3i(0, 1, 0))) == liquid;
    let level = traitsLevel(traitsOf(voxelNear(job, cell + offset)));
    sums += vec4u(holds) * level;
    counts += vec4u(holds);
    areFull |= holds & vec4(isUnder | (level == FULL_LEVEL));
  }
  return select((sums * 2u + counts / 2u) / max(counts, vec4u(1u)), vec4u(2u * FULL_LEVEL), areFull);
}
