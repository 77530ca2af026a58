// The path tracer. One invocation adds some samples to the sums of one pixel.
//
// A path takes turns between a ray that goes on and a ray to a light. Both go through the one call of `trace`, so the
// shader stays small, and invocations that are at different turns still trace side by side.

// import photo/lights
// import shading/liquid-optics

@bind var<uniform> slice: PhotoSlice;
@bind var<storage, read_write> sums: array<PixelSums>;

// Besides two for each bounce, a path may take this many rays through boundaries.
const SPARE_RAYS = 24u;
const WATER_INDEX = 1.33;
// Light that has bounced is cut to this, which takes away fireflies and little else.
const MAX_BOUNCED_LIGHT = 8.0;

// Metalness and roughness. The table is sorted by voxel.
fn finishOf(voxel: u32) -> vec2f {
  let key = select(voxel, materialIndex(voxel), isBlock(voxel));
  var first = 0u;
  for (var count = photo.finishCount; count > 1u; count -= count / 2u) {
    first += select(0u, count / 2u, index[photo.firstFinish + (first + count / 2u) * 2u] <= key);
  }
  let at = photo.firstFinish + first * 2u;
  return select(vec2f(0.0, 1.0), unpack2x16unorm(index[at + 1u]), index[at] == key);
}

fn fresnelAt(cosine: f32, head: f32) -> f32 {
  let grazing = 1.0 - saturate(cosine);
  return head + (1.0 - head) * grazing * grazing * grazing * grazing * grazing;
}

fn isLiquidVoxel(voxel: u32) -> bool {
  return traitsLiquid(traitsOf(voxel)) != 0u;
}

// The share that gets through a boundary of glass. It is coloured where it is entered.
fn throughGlass(hit: Hit, medium: u32) -> vec3f {
  let isLeaving = (hit.voxel == medium) | isLiquidVoxel(hit.voxel);
  return select(mix(vec3f(1.0), hit.albedo.rgb, sqrt(hit.albedo.a)), vec3f(1.0), isLeaving);
}

fn offSurface(point: vec3f, normal: vec3f) -> vec3f {
  return point + normal * (1e-3 + 4e-6 * length(point));
}

// A ray, and what its light is multiplied by on its way to the camera.
struct Path {
  origin: vec3f,
  direction: vec3f,
  weight: vec3f,
  // What it is inside of, and that medium's colour.
  medium: u32,
  mediumColor: vec4f,
}

fn cameraPath(pixel: vec2u) -> Path {
  let at = vec2f(pixel) + evenPair(0u);
  let lens = onDisc(evenPair(5u)) * photo.lensRadius;
  let shift = normalize(view.rayPerX + view.originPerX) * lens.x + normalize(view.rayPerY + view.originPerY) * lens.y;
  let direction = normalize(rayThrough(at) * photo.focusDistance - shift);
  let color = vec4f(atmosphere.liquidColor, 0.7);
  return Path(pointIn(at, 0.0) + shift + view.fraction, direction, vec3f(1.0), view.liquid, color);
}

// Goes on through a boundary, straight or bent.
fn crossed(path: Path, hit: Hit, point: vec3f, direction: vec3f) -> Path {
  let color = select(path.mediumColor, hit.albedo, hit.beyond == hit.voxel);
  return Path(offSurface(point, -hit.normal), direction, path.weight * throughGlass(hit, path.medium), hit.beyond, color);
}

// The two ways on from a boundary, and Fresnel's share of the first.
struct Split {
  reflected: Path,
  refracted: Path,
  share: f32,
}

// Only a liquid bends light: the blocks of a window would bend it too much.
fn splitAt(path: Path, hit: Hit, point: vec3f) -> Split {
  let isSurface = isLiquidVoxel(hit.voxel) & ((path.medium == 0u) | (hit.beyond == 0u));
  let calm = 1.0 + pixelSizeAt(point) * 6.0;
  let slope = waveSlope(point - view.fraction) * f32(isSurface) * hit.normal.y / calm;
  let normal = normalize(hit.normal - vec3f(slope.x, 0.0, slope.y));
  let ratio = select(1.0, select(WATER_INDEX, 1.0 / WATER_INDEX, path.medium == 0u), isSurface);
  let bent = refract(path.direction, normal, ratio);
  let cosine = min(abs(dot(path.direction, normal)), abs(dot(bent, normal)));
  let share = fresnelAt(cosine, 0.03) * f32(isSurface | (hit.voxel != path.medium));
  // A wave must not reflect a ray into the liquid.
  let mirrored = reflect(path.direction, normal);
  let direction = mirrored - hit.normal * (2.0 * min(dot(mirrored, hit.normal), 0.0));
  return Split(
    Path(offSurface(point, hit.normal), direction, path.weight, path.medium, path.mediumColor),
    crossed(path, hit, point, bent),
    select(share, 1.0, dot(bent, hit.normal) >= 0.0),
  );
}

fn seenSky(direction: vec3f) -> vec3f {
  var sky = skyColor(direction);
  if (photo.showsSky != 0u) {
    sky = skyAlong(direction);
  }
  return sky;
}

// What one sample adds to its pixel's sums.
fn samplePixel(pixel: vec2u) -> PixelSums {
  var path = cameraPath(pixel);
  let eye = path.origin;
  let sight = path.direction;
  var result: PixelSums;
  // While a ray to a light is under way, the path waits here.
  var waiting: Path;
  var aim: LightRay;
  var isAiming = false;
  // The surfaces so far, whether the last was glossy, and where it was.
  var surfaceCount = 0u;
  var isGlossy = true;
  var lastPoint = eye;
  var firstT = 0.0;
  // Whether the sky that the path is heading for has been counted already.
  var hasSky = false;

  for (var rays = 0u; rays < 2u * photo.bounces + 3u + SPARE_RAYS; rays++) {
    let hit = trace(path.origin, path.direction, select(view.maxDistance, aim.maxT, isAiming), path.medium, 0.01 + 0.98 * random());
    let point = path.origin + path.direction * hit.t;
    firstT = select(firstT, hit.t, rays == 0u);
    var found = vec3f(0.0);
    if (HAS_TRANSLUCENT && isLiquidVoxel(path.medium)) {
      // What a liquid takes away, it makes up for with its own colour.
      let through = waterTransmittance(path.mediumColor, min(hit.t, 100.0) * 0.6);
      let daylight = atmosphere.ambientLight + atmosphere.directLight * atmosphere.lightDirection.y;
      found = path.weight * path.mediumColor.rgb * daylight * (1.0 - through) * select(0.0, 0.55, surfaceCount == 0u);
      path.weight *= through;
    }

    var ends = hit.kind == HIT_NOTHING;
    if (HAS_TRANSLUCENT && hit.kind == HIT_BOUNDARY) {
      found += select(path.weight * seenGlow(hit) * hit.albedo.a, vec3f(0.0), isAiming);
      aim.maxT -= hit.t;
      if (isAiming | !isGlossy) {
        path = crossed(path, hit, point, path.direction);
      } else {
        let split = splitAt(path, hit, point);
        let reflects = evenPair(4u).x < split.share;
        waiting = split.refracted;
        if (reflects) {
          waiting = split.reflected;
        }
        // The sky in the first boundary is aimed at like a light. Left to chance, it would speckle the water.
        isAiming = (rays == 0u) & (path.medium == 0u);
        hasSky = isAiming & reflects;
        path = waiting;
        if (isAiming) {
          path = split.reflected;
          path.weight *= seenSky(path.direction) * split.share;
          aim = LightRay(path.direction, view.maxDistance, vec3f(0.0), false, vec3i(0));
        }
      }
    } else if (isAiming) {
      let isAtLamp = aim.isGlowingCell & (hit.kind == HIT_SOLID) & all(hit.block == aim.block);
      found = path.weight * select(vec3f(f32(ends & !aim.isGlowingCell)), givenGlow(hit), isAtLamp);
      path = waiting;
      isAiming = false;
      ends = false;
    } else if (ends) {
      // Matt surfaces get the sky as one even light, so that a photo is as bright as a frame.
      var sky = select(atmosphere.ambientLight, skyColor(path.direction), isGlossy);
      if (surfaceCount == 0u) {
        sky = seenSky(path.direction);
      }
      let showsBackdrop = (photo.showsSky == 0u) & (surfaceCount == 0u) & (dot(path.direction, sight) > 0.9999);
      found += path.weight * sky * select(1.0, 0.0, showsBackdrop | (hasSky & (surfaceCount == 0u)));
      // Glass dims a backdrop, and adds its own colour to it.
      let clear = min(path.weight.r, min(path.weight.g, path.weight.b));
      found += (path.weight - clear) * atmosphere.ambientLight * f32(showsBackdrop);
      result.albedo.a = select(select(1.0, result.albedo.a, surfaceCount > 0u), 1.0 - clear, showsBackdrop);
    } else {
      let isLit = HAS_LAMPS && !isGlossy && isAimedAt(hit, lastPoint);
      found += path.weight * select(givenGlow(hit), seenGlow(hit), isGlossy) * f32(!isLit);
      ends = surfaceCount > photo.bounces;

      // One of the surface's lobes is picked: metal, a clear coat, or matt.
      var finish = vec2f(0.0, 1.0);
      if (HAS_FINISHES) {
        finish = finishOf(hit.voxel);
      }
      let toEye = -path.direction;
      let luck = select(random(), evenPair(4u).y, surfaceCount == 0u);
      let coat = fresnelAt(dot(hit.normal, toEye), 0.04) * (1.0 - finish.y);
      let isMetal = luck < finish.x;
      isGlossy = HAS_FINISHES && luck < mix(finish.x, 1.0, coat);
      // A glowing face that the camera sees shows its own light, and little of any other.
      let reflectance = hit.albedo.rgb * (1.0 - select(0.0, 0.7 * glowLevelOf(hit.voxel), surfaceCount == 0u));
      var color = select(reflectance, vec3f(1.0), isGlossy & !isMetal);

      if (surfaceCount == 0u) {
        let isGround = hit.kind == HIT_GROUND;
        color = select(color, vec3f(1.0), isGround);
        result.albedo = vec4f(path.weight * select(hit.albedo.rgb, color, isGround), f32(!isGround));
        result.direct = vec4f(result.direct.rgb + found, f32(isGround));
        result.geometry = vec4f(hit.normal, distance(point, eye));
        found = vec3f(0.0);
      }
      lastPoint = offSurface(point, hit.normal);
      let pair = evenPair(select(2u * surfaceCount + 1u, 6u, surfaceCount > 1u));
      let alpha = max(finish.y * finish.y, 1e-3);
      waiting = Path(lastPoint, diffuseDirection(hit.normal, pair), path.weight * color, path.medium, path.mediumColor);
      aim = pickLight(lastPoint, hit.normal, !isGlossy, evenPair(select(2u, 7u, surfaceCount > 0u)));
      var share = saturate(dot(hit.normal, aim.direction));
      path = Path(lastPoint, aim.direction, waiting.weight * aim.light, path.medium, path.mediumColor);
      if (HAS_FINISHES && isGlossy) {
        waiting.direction = reflect(-toEye, facetNormal(hit.normal, toEye, alpha, pair));
        waiting.weight *= unmasked(saturate(dot(hit.normal, waiting.direction)), alpha);
        share = glossTowards(hit.normal, toEye, aim.direction, max(alpha, 0.08));
      }
      path.weight *= share;
      isAiming = any(path.weight > vec3f(0.0));
      if (!isAiming) {
        path = waiting;
      }
      surfaceCount++;
    }

    if (surfaceCount == 0u) {
      result.direct += vec4f(found, 0.0);
    } else {
      result.reflected += vec4f(min(found, vec3f(MAX_BOUNCED_LIGHT)), 0.0);
    }
    // Russian roulette ends dim paths early, and has the survivors make up for them.
    let survival = select(1.0, saturate(4.0 * max(path.weight.r, max(path.weight.g, path.weight.b))), !isAiming & (surfaceCount > 1u));
    if (ends | (random() >= survival)) {
      break;
    }
    path.weight /= survival;
  }

  // The air before the first surface is as in a frame. It is linear in the colour, so it splits into two parts.
  if (firstT < view.maxDistance && result.direct.a == 0.0) {
    let haze = throughAir(vec3f(0.0), sight * firstT, 1.0);
    let clearness = throughAir(vec3f(1.0), sight * firstT, 1.0) - haze;
    result.reflected *= vec4f(clearness, 0.0);
    result.albedo *= vec4f(clearness, 1.0);
    result.direct = vec4f(result.direct.rgb * clearness + haze * result.albedo.a, 0.0);
  }
  let brightness = brightnessOf(result.reflected.rgb) / (brightnessOf(result.albedo.rgb) + 0.01);
  result.reflected.a = brightness * brightness;
  return result;
}

@compute @workgroup_size(WORKGROUP_SIDE, WORKGROUP_SIDE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let row = slice.firstRow + id.y;
  if (id.x >= view.size.x || row >= slice.bandHeight) {
    return;
  }
  let pixel = vec2u(id.x, slice.bandTop + row);
  var sum = sums[row * view.size.x + id.x];
  for (var sample = 0u; sample < slice.sampleCount; sample++) {
    startSample(pixel, slice.firstSample + sample);
    let added = samplePixel(pixel);
    sum = PixelSums(sum.reflected + added.reflected, sum.albedo + added.albedo, sum.direct + added.direct, sum.geometry + added.geometry);
  }
  sums[row * view.size.x + id.x] = sum;
}
