// Walks a ray through a prop's brick map.

// import props/props
// import tracing/ray-walk

// A cell's voxel, and the side of the aligned cube around it that a ray may skip.
struct Probe {
  voxel: u32,
  side: i32,
}

fn probe(model: u32, size: vec3u, cell: vec3i) -> Probe {
  if (any(vec3u(cell) >= size)) {
    return Probe(0u, 1);
  }
  let bricks = (size + 3u) >> vec3u(2u);
  let brick = vec3u(cell) >> vec3u(2u);
  let word = models[model + MODEL_HEADER_WORDS + (brick.y * bricks.z + brick.z) * bricks.x + brick.x];
  if (word <= MAX_EMPTY_SIDE) {
    return Probe(0u, i32(word));
  }
  return Probe(models[model + word - MAX_EMPTY_SIDE + dot(vec3u(cell) & vec3u(3u), vec3u(1u, 16u, 4u))], 1);
}

struct PropRay {
  prop: Prop,
  // The ray in the model's cells. A value of t means the same point as in the world.
  inModel: Ray,
  // The t at which the ray crosses the camera's near plane.
  nearT: f32,
}

// For a ray that is relative to the camera.
fn rayInProp(prop: Prop, origin: vec3f, direction: vec3f, nearT: f32) -> PropRay {
  return PropRay(prop, rayFrom(toModel(prop, origin - propOrigin(prop)), toModel(prop, direction)), nearT);
}

fn rayAtProp(prop: Prop, pixel: vec2f) -> PropRay {
  return rayInProp(prop, pointIn(pixel, 0.0), rayThrough(pixel), aheadAt(1.0));
}

// Marks the side of a cube, in place of an index into `shapeFaces`.
const CUBE_SIDE = 0xffffffffu;

// A ray's progress through a prop, and the surface that it has reached.
struct Trace {
  walk: Walk,
  // The voxel in the walk's cell, or 0 if the ray has met nothing more, and the voxel in the cell before.
  voxel: u32,
  before: u32,
  // False until the ray has been in air. It passes through the voxels that it starts in, as a camera inside a block
  // does.
  isInOpen: bool,
  // The t of the surface. The next field says which face it is.
  t: f32,
  face: u32,
}

fn startTrace(ray: PropRay) -> Trace {
  let size = modelSize(ray.prop.model);
  let walk = startWalk(ray.inModel, vec3i(0), vec3i(size), ray.nearT, 1e30, size.x + size.y + size.z);
  return Trace(walk, 0u, 0u, hasEntered(walk), -1.0, CUBE_SIDE);
}

// Leaves the aligned cube of `side` cells that the trace is in.
fn stepOut(ray: PropRay, trace: Trace, side: i32) -> Trace {
  let walk = leaveCube(ray.inModel, trace.walk, trace.walk.cell & vec3i(-side), side);
  return Trace(walk, 0u, trace.voxel, trace.isInOpen, walk.t, CUBE_SIDE);
}

// Goes to the first cell that is not air, which may be the present one. The surface is where the ray enters that cell.
fn nextVoxel(ray: PropRay, start: Trace) -> Trace {
  let size = modelSize(ray.prop.model);
  var trace = Trace(start.walk, 0u, start.before, start.isInOpen, start.walk.t, CUBE_SIDE);
  while (isWalking(trace.walk)) {
    let found = probe(ray.prop.model, size, trace.walk.cell);
    trace.voxel = select(0u, found.voxel, trace.isInOpen);
    if (trace.voxel != 0u) {
      break;
    }
    trace.isInOpen |= found.voxel == 0u;
    trace = stepOut(ray, trace, found.side);
  }
  return trace;
}
