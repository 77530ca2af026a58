// A path's ray, where it starts at the camera, and how it gets through glass and water.
// import photo/lights
// import shading/liquid-optics

fn fresnelAt(cosine: f32, head: f32) -> f32 {
  let grazing = 1.0 - saturate(cosine);
  return head + (1.0 - head) * grazing * grazing * grazing * grazing * grazing;
}

fn isLiquidVoxel(voxel: u32) -> bool {
  return traitsLiquid(traitsOf(voxel)) != 0u;
}

// The transmittance of a boundary of glass. The colour applies where the ray enters the glass.
fn throughGlass(hit: Hit, medium: u32) -> vec3f {
  let isLeaving = (hit.voxel == medium) | isLiquidVoxel(hit.voxel);
  return select(throughPane(hit.albedo), vec3f(1.0), isLeaving);
}

fn offSurface(point: vec3f, normal: vec3f) -> vec3f {
  return point + normal * (1e-3 + 4e-6 * length(point));
}

// A ray, and its throughput to the camera.
struct Path {
  origin: vec3f,
  direction: vec3f,
  weight: vec3f,
  // The medium that the ray is in. The next field is that medium's colour.
  medium: u32,
  mediumColor: vec4f,
}

fn cameraPath(pixel: vec2u) -> Path {
  let at = vec2f(pixel) + evenPair(0u);
  let lens = onDisc(evenPair(5u)) * photo.lensRadius;
  let shift = normalize(view.rayPerX + view.originPerX) * lens.x + normalize(view.rayPerY + view.originPerY) * lens.y;
  let direction = normalize(rayThrough(at) * photo.focusDistance - shift);
  let color = vec4f(atmosphere.liquidTint, 0.45);
  return Path(pointIn(at, 0.0) + shift + view.fraction, direction, vec3f(1.0), view.liquid, color);
}

// Goes on through a boundary, straight or bent.
fn crossed(path: Path, hit: Hit, point: vec3f, direction: vec3f) -> Path {
  let color = select(path.mediumColor, hit.albedo, hit.beyond == hit.voxel);
  let weight = path.weight * throughGlass(hit, path.medium);
  return Path(offSurface(point, -hit.normal), direction, weight, hit.beyond, color);
}

// The reflected and the refracted direction at a boundary, and the Fresnel reflectance.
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
