// Follows a ray through the traced chunks. A texture counts as its mean colour, and its holes as a chance to pass.

// import materials/texturing
// import shading/liquid-optics
// import tracing/sampling
// import tracing/shape-hit

const MAX_STEPS = 128u;
// Leaves pass on about as much light as they reflect.
const LEAF_GAIN = 1.7;

const END_IN_OPEN = 0u;
const END_ON_FACE = 1u;
const END_BURIED = 2u;

struct RayEnd {
  kind: u32,
  t: f32,
  // Of the glass and the water on the way.
  transmittance: vec3f,
  // Of the face.
  direction: u32,
  albedo: vec3f,
}

// Where a ray meets the voxel in its cell, if it does.
struct Meeting {
  isMet: bool,
  t: f32,
  direction: u32,
  look: vec2u,
  rules: u32,
}

fn meet(ray: Ray, walk: Walk, voxel: u32) -> Meeting {
  let direction = directionAlong(walk.axis, -ray.direction);
  var meeting = Meeting(hasEntered(walk), walk.t, direction, materials[materialIndex(voxel)].looks[direction], 0u);
  if (HAS_SHAPES && kindOf(voxel) >= KIND_CUTOUT_SHAPE && traitsLiquid(traitsOf(voxel)) == 0u) {
    let hit = hitShape(ray, walk, voxel, 0.0);
    let face = shapeFaces[hit.face];
    let normal = cross(face.edgeU, face.edgeV);
    let axis = pickAxis(abs(normal) == vec3f(max(abs(normal.x), max(abs(normal.y), abs(normal.z)))));
    meeting = Meeting(hit.t < walk.endT, hit.t, directionAlong(axis, normal), face.look, face.rules);
  }
  return meeting;
}

// With `passesHoles`, nothing that has holes stops the ray.
fn castRay(ray: Ray, maxT: f32, passesHoles: bool) -> RayEnd {
  var end = RayEnd(END_IN_OPEN, 0.0, vec3f(1.0), 0u, vec3f(0.0));
  var walk = startChunkWalk(ray, maxT, MAX_STEPS);
  var lastVoxel = 0u;
  loop {
    let steps = walk.at.stepsLeft;
    walk = nextFilled(ray, walk, false);
    end.t = min(walk.at.t, maxT);
    if (!isWalking(walk.at)) {
      break;
    }
    let voxel = voxelIn(walk.node, placeOf(walk.at.cell));
    let kind = kindOf(voxel);
    let meeting = meet(ray, walk.at, voxel);
    let albedo = meanAlbedoOf(voxel, meeting.look) * vec4f(linearFromSrgb(constantTint(meeting.look.y)), 1.0);
    let isInSameGlass = (voxel == lastVoxel) & (steps == walk.at.stepsLeft);
    let isHole = isAlphaTested(voxel, meeting.rules) & (passesHoles | (random() >= albedo.a));
    if (!isTranslucent(kind) & !isHole & (meeting.isMet | (kind == KIND_OPAQUE))) {
      let endKind = select(END_BURIED, END_ON_FACE, meeting.isMet);
      let reflected = min(albedo.rgb * select(1.0, LEAF_GAIN, kind == KIND_CUTOUT), vec3f(0.95));
      end = RayEnd(endKind, meeting.t, end.transmittance, meeting.direction, reflected);
      break;
    }
    lastVoxel = voxel;
    walk = skipCube(ray, walk, 0u);
    if (isTranslucent(kind)) {
      let ofGlass = select(throughPane(albedo), vec3f(1.0), isInSameGlass | !meeting.isMet);
      let ofLiquid = waterTransmittance(albedo, (walk.at.t - end.t) * LIGHT_IN_WATER);
      end.transmittance *= select(ofGlass, ofLiquid, traitsLiquid(traitsOf(voxel)) != 0u);
    }
  }
  return end;
}
