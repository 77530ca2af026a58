// Traces the rays of the listed patches. One invocation takes one sample of one patch, with up to three rays: one in a
// random direction, one to a lamp, and one to the sun, which finds the glass and the water in its way.

// import bounce/cast-ray
// import bounce/patch-state
// import bounce/requests
// import common/shared-exponent
// import shading/daylight
// import tracing/lamps

@bind var<uniform> nearLamps: NearLamps;
@bind var<storage, read> patchList: array<u32>;
@bind var<storage, read_write> bounceSamples: array<BounceSample>;

const RAY_BOUNCE = 1u;
const RAY_LAMP = 2u;
const RAY_SUN = 4u;
// The length of a ray is this many blocks and as many patches. Under the open sky, far things matter less.
const RAY_LENGTH = 64.0;
const RAY_LENGTH_OUTDOORS = 20.0;
const DEEP_SKY_LEVEL = 8u;
const MAX_CANDIDATES = 32u;

fn voxelAround(point: vec3f) -> u32 {
  let cell = vec3i(floor(point));
  let place = placeOf(clamp(cell, octree.low, octree.high - 1));
  return select(0u, voxelIn(nodeAt(place), place), all(cell >= octree.low) & all(cell < octree.high));
}

// Relative to the camera's cell. On a cube, rays start anywhere on the part of its face that is in the patch. Outdoors, they
// also start on the patch's other cubes in that plane. Indoors, those might lie beyond a wall.
fn originIn(place: PatchPlace, point: u32) -> vec3f {
  let offered = pointInPatch(place, withinPatch(point)) + view.fraction;
  let normal = vec3f(normalOf(place.direction));
  let span = min(sideOfSize(place.size), 1.0);
  let onFace = vec3f(evenPair(0u) * 0.98 + 0.01, select(1.0 - 0.01, 0.01, isPositive(place.direction)));
  let spread = fromFaceAxes(onFace, place.direction);
  var onCube = (floor(offered / span) + spread) * span;
  if ((place.size > BLOCK_SIZE) & (patchPointSky(point) == MAX_LIGHT)) {
    let inPlane = select(pointInPatch(place, spread) + view.fraction, onCube, normal != vec3f(0.0));
    onCube = select(onCube, inPlane, isOpaqueCube(voxelAround(inPlane - normal * 0.5)));
  }
  return select(offered + normal * (sideOfSize(place.size) / 128.0), onCube, patchPointIsOnCube(point) != 0u);
}

// Picks a lamp from some candidates, in proportion to its importance. Successive samples take turns over all the lamps.
// Pixels get the moving lights from elsewhere, so only relays need them.
fn pickLamp(origin: vec3f, normal: vec3f, takesMoving: bool) -> LightRay {
  let stride = (bounce.lampCount + MAX_CANDIDATES - 1u) / MAX_CANDIDATES;
  var picked = 0u;
  var weight = 0.0;
  var total = 0.0;
  var luck = evenPair(3u).x;
  for (var lamp = sampleNumber % max(stride, 1u); lamp < bounce.lampCount; lamp += stride) {
    let isTaken = takesMoving | (nearLamps.lamps[lamp].isMoving == 0u);
    let own = importanceOf(nearLamps.lamps[lamp], origin, normal) * f32(isTaken);
    total += own;
    // Stretching the part of the number that was used keeps it evenly spread for the next choice.
    let chance = own / max(total, 1e-20);
    let isPicked = luck < chance;
    luck = select((luck - chance) / max(1.0 - chance, 1e-20), luck / max(chance, 1e-20), isPicked);
    picked = select(picked, lamp, isPicked);
    weight = select(weight, own, isPicked);
  }
  var ray = rayToLamp(nearLamps.lamps[picked], origin, evenPair(2u), luck);
  ray.light *= saturate(dot(normal, ray.direction)) * f32(stride) * total / max(weight, 1e-20) * f32(weight > 0.0);
  return ray;
}

fn sunlightOn(relative: vec3f, normal: vec3f) -> vec3f {
  var share = saturate(dot(normal, atmosphere.lightDirection)) * roughlyUnshadowed(relative, normal);
  if (HAS_CLOUD_SHADOWS && atmosphere.cloudShade > 0.0) {
    share *= sunBetweenClouds(relative);
  }
  return atmosphere.directLight * share;
}

// The radiance that comes back along a ray. Where no relay knows the light on a face, it is taken to be like the light on
// the ray's own patch.
fn radianceAt(ray: Ray, end: RayEnd, slot: u32) -> vec3f {
  let own = patches[slot].bounce.rgb;
  let isOnFace = end.kind == END_ON_FACE;
  let toFloor = (bounce.groundHeight - ray.origin.y) / min(ray.direction.y, -1e-3);
  let isOnFloor = (bounce.hasGround != 0u) & !isOnFace & (ray.direction.y < 0.0) & (toFloor >= 0.0);
  let normal = select(vec3f(normalOf(end.direction)), vec3f(0.0, 1.0, 0.0), isOnFloor);
  let relative = pointOnRay(ray, select(end.t, toFloor, isOnFloor)) + normal * OFF_FACE - view.fraction;

  var light = select(own, atmosphere.ambientLight * 0.8, isOnFloor);
  var sunShare = vec3f(f32(isOnFloor | (patchPointSky(patches[slot].point) > 0u)));
  if (isOnFace) {
    let point = patchAround(relative, relaySizeAt(relative), end.direction, PATCH_RELAY);
    let relay = findPatch(point.place).slot;
    // Relays that kept each other alive would spread over the whole world.
    if (patchNameKind(patches[slot].name.y) != PATCH_RELAY) {
      let isOnCube = abs(fract(dot(relative + view.fraction, normal)) - OFF_FACE) < 0.01;
      // A relay is taken to have about the sky light of the patch that sees it.
      requestPatch(point, patchPointSky(patches[slot].point), isOnCube);
    }
    if (relay != NO_SLOT && patches[relay].sampleCount > 0.0) {
      let sun = unpackHalves(patches[relay].sun);
      light = patches[relay].bounce.rgb + patches[relay].lamps.rgb;
      sunShare = select(sunShare, sun.rgb, sun.a > 0.0);
    }
  }
  let reflected = select(end.albedo, vec3f(FLOOR_ALBEDO), isOnFloor) * (light + sunlightOn(relative, normal) * sunShare);
  // A ray that ends under a roof has not found the sky.
  var covered = 0.0;
  if (shadows.cascadeCount > 0u) {
    covered = coverAbove(relative, vec3f(0.0)).share * f32(end.t >= RAY_LENGTH_OUTDOORS);
  }
  let open = mix(skyLight(ray.direction), own * 0.5, covered);
  return end.transmittance * select(open, reflected, isOnFace | isOnFloor);
}

@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let turn = id.x / bounceRound.samplesPerPatch;
  if (turn >= bounceRound.tracedCount) {
    return;
  }
  let slot = patchList[(bounceRound.firstListed + turn) % bounceRound.listedCount];
  let place = placeNamed(patches[slot].name);
  let sky = patchPointSky(patches[slot].point);
  startSample(patches[slot].key, patches[slot].serial + id.x % bounceRound.samplesPerPatch);
  let normal = vec3f(normalOf(place.direction));
  let origin = originIn(place, patches[slot].point);
  let toLamp = pickLamp(origin, normal, place.kind == PATCH_RELAY);
  let maxT = select(RAY_LENGTH, RAY_LENGTH_OUTDOORS, sky == MAX_LIGHT) * (1.0 + sideOfSize(place.size));

  // The shadow maps have the sun's shadows, and a ray adds the colour of glass and water. Deep indoors, it also finds the
  // walls that are too thin for the maps, and the rock that they lack over a cave.
  let facesSun = dot(normal, atmosphere.lightDirection) > 0.0;
  let isSunlit = facesSun & (roughlyUnshadowed(origin - view.fraction, normal) > 0.99);
  let isDeep = sky < DEEP_SKY_LEVEL;
  let isInClearSun = isSunlit & !isDeep & (bounce.hasGlass == 0u) & (mediumOf(voxelAround(origin), 0u) == 0u);
  let needsSunRay = (isSunlit & !isInClearSun) | (facesSun & isDeep & (sampleNumber % 4u == 0u));
  var sample = BounceSample(0u, 0u, select(0u, 0xffffffffu, isInClearSun));
  var rays = RAY_BOUNCE | select(0u, RAY_LAMP, any(toLamp.light > vec3f(0.0)));
  rays |= select(0u, RAY_SUN, needsSunRay);

  // The bounce is traced last, so that its end is at hand after the loop.
  var ray: Ray;
  var end: RayEnd;
  while (rays != 0u) {
    let kind = 1u << firstLeadingBit(rays);
    let toLight = select(atmosphere.lightDirection, toLamp.direction, kind == RAY_LAMP);
    ray = rayFrom(origin, select(toLight, diffuseDirection(normal, evenPair(1u)), kind == RAY_BOUNCE));
    end = castRay(ray, select(maxT, toLamp.maxT, kind == RAY_LAMP), kind == RAY_SUN);
    let arriving = end.transmittance * f32(end.kind == END_IN_OPEN);
    if (kind == RAY_LAMP) {
      sample.lamps = packSharedExponent(toLamp.light * arriving);
    } else if (kind == RAY_SUN) {
      // A blocked ray counts only where none gets through, or it would blur the edge of every shadow.
      sample.sun = pack4x8unorm(vec4f(arriving, select(1.0 / 255.0, 1.0, end.kind == END_IN_OPEN)));
    }
    rays ^= kind;
  }
  sample.bounce = select(packSharedExponent(radianceAt(ray, end, slot)), BURIED_SAMPLE, end.kind == END_BURIED);
  bounceSamples[id.x] = sample;
}
