// Finds the first surface along a ray: of a chunk, of a prop, of the ground, or of the sea around the world.

// import materials/crowns
// import materials/tint-grids
// import photo/layouts
// import props/solid-surface
// import sea/sea-surface
// import tracing/shape-hit

@bind var<uniform> photo: Photo;

const MAX_STEPS = 3000u;

const HIT_NOTHING = 0u;
const HIT_SOLID = 1u;
// Where one medium, such as air, water or glass, ends and another begins.
const HIT_BOUNDARY = 2u;
const HIT_GROUND = 3u;
const HIT_SEA = 4u;

struct Hit {
  kind: u32,
  t: f32,
  // The normal faces the ray.
  normal: vec3f,
  albedo: vec4f,
  voxel: u32,
  rules: u32,
  // At a boundary, the voxel that fills the other side, or air.
  beyond: u32,
  // Whether the hit is in a cell of full detail.
  isDetailed: bool,
  // The light that its material gives.
  emission: vec3f,
}

// A point on a face, before its texture is sampled.
struct FacePoint {
  t: f32,
  normal: vec3f,
  rules: u32,
  look: vec2u,
  texture: TexturePoint,
}

// Textures are filtered over this many blocks. The pixel's own samples do the rest.
fn filterWidthAt(point: vec3f) -> mat2x2f {
  let width = pixelSizeAt(point) * 0.3;
  return mat2x2f(width, 0.0, 0.0, width);
}

fn pointOnCell(ray: Ray, walk: Walk, voxel: u32) -> FacePoint {
  let axis = select(vec3f(0.0, 1.0, 0.0), walk.axis, hasEntered(walk));
  let isNegative = dot(ray.direction, axis) > 0.0;
  let direction = directionAlong(axis, -ray.direction);
  let point = pointOnRay(ray, walk.t);
  let chosen = chosenVoxel(voxel, placeOf(walk.cell) & vec3u(CHUNK_MASK));
  let look = materials[materialIndex(chosen)].looks[direction];
  let place = fract(point) * mat2x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)));
  let texture = pointOnFace(cubeMapping(direction, look), place, vec2f(1.0), filterWidthAt(point));
  return FacePoint(walk.t, select(axis, -axis, isNegative), cubeRules(), look, texture);
}

fn pointOnShapeFace(hit: ShapeHit, cell: vec3i) -> FacePoint {
  let face = shapeFaces[hit.face];
  let texture = pointOnFace(shapeMapping(face), hit.shares, vec2f(1.0), filterWidthAt(vec3f(cell)));
  return FacePoint(hit.t, normalOfShapeFace(hit.face), face.rules, face.look, texture);
}

fn colorsOn(face: FacePoint, voxel: u32, point: vec3f, node: Node) -> Surface {
  let color = vec4f(colorOf(voxel)) / 255.0;
  var albedo = vec4f(linearFromSrgb(color.rgb), color.a);
  if (HAS_BLOCKS) {
    albedo = albedoAt(voxel, face.look, face.texture);
    if (HAS_LEAF_LIGHT && isFoliage(voxel)) {
      albedo *= vec4f(crownColorAt(view.cell, point), 1.0);
    }
    if (HAS_TINTS && face.look.y != 0u) {
      let corner = vec3i((node.place >> vec3u(node.shift)) << vec3u(node.shift)) + octree.rootCell;
      let local = (point - vec3f(corner)) / f32(1u << (node.shift - CHUNK_SHIFT));
      albedo *= vec4f(tintAt(face.look.y, index[node.record + CHUNK_WORD_TINTS], local), 1.0);
    }
  }
  var colors = Surface(albedo, vec3f(0.0));
  if (hasUserSurface(traitsOf(voxel))) {
    let position = vec3f(view.cell) + point - face.normal * 1e-3;
    colors = surfaceOfMaterial(traitsOf(voxel), 0u, position, face.normal, face.texture.uv, albedo);
  }
  return colors;
}

// `medium` is the voxel that the ray starts in, or air. `threshold` is that of the alpha test.
fn traceChunks(ray: Ray, maxT: f32, medium: u32, threshold: f32) -> Hit {
  var hit: Hit;
  hit.t = maxT;
  var walk = startChunkWalk(ray, maxT, MAX_STEPS);
  var afterT = 0.0;
  loop {
    walk = nextFilled(ray, walk, HAS_TRANSLUCENT && medium != 0u);
    if (!isWalking(walk.at)) {
      break;
    }
    let lod = walk.node.shift - CHUNK_SHIFT;
    let voxel = voxelIn(walk.node, placeOf(walk.at.cell));
    let kind = select(KIND_TRANSLUCENT, kindAtLod(voxel, lod), voxel != 0u);
    let beyond = select(0u, mediumOf(voxel, lod), HAS_TRANSLUCENT && kind != KIND_OPAQUE);
    let isBoundary = (kind != KIND_OPAQUE) & (beyond != medium) & hasEntered(walk.at);
    let shown = select(voxel, select(beyond, medium, beyond == 0u), isBoundary);
    // A ray that starts inside a cube sees out of it, as the camera does.
    var isFace = isBoundary | (hasEntered(walk.at) & (kind <= KIND_CUTOUT));
    let isShape = HAS_SHAPES && !isBoundary && kind >= KIND_CUTOUT_SHAPE;
    var onShape: ShapeHit;
    if (isShape) {
      onShape = hitShape(ray, walk.at, voxel, afterT);
      isFace = onShape.t < walk.at.endT;
    }
    if (isFace) {
      var face = pointOnCell(ray, walk.at, shown);
      if (isShape) {
        face = pointOnShapeFace(onShape, walk.at.cell);
      }
      let colors = colorsOn(face, shown, pointOnRay(ray, face.t), walk.node);
      if (isBoundary | (lod > 0u) | !isAlphaTested(voxel, face.rules) | (colors.albedo.a >= threshold)) {
        // A translucent shape is a thin sheet, with the same medium on both sides.
        let isClear = isBoundary | (kind == KIND_TRANSLUCENT_SHAPE);
        let hitKind = select(HIT_SOLID, HIT_BOUNDARY, isClear);
        hit = Hit(hitKind, face.t, face.normal, colors.albedo, shown, face.rules, beyond, lod == 0u, colors.emission);
        break;
      }
    }
    if (isShape & isFace) {
      afterT = onShape.t;
      walk.at.stepsLeft--;
    } else {
      walk = skipCube(ray, walk, lod);
    }
  }
  return hit;
}

// The nearest surface of one prop: a solid one, or else a translucent one in front of that.
fn traceProp(ray: PropRay, threshold: f32) -> Trace {
  let start = startTrace(ray);
  var nearest = firstSolid(ray, start, vec2f(threshold * 1000.0));
  if (HAS_TRANSLUCENT) {
    let clear = nextSurface(ray, start, true);
    if ((clear.voxel != 0u) & ((nearest.voxel == 0u) | (clear.t < nearest.t))) {
      nearest = clear;
    }
  }
  return nearest;
}

// A prop's surface, in far fewer registers than a `Hit` takes.
struct PropHit {
  prop: u32,
  t: f32,
  voxel: u32,
  face: u32,
  cell: vec3i,
  direction: u32,
}

// Its `voxel` is 0 if the ray meets no prop before `maxT`.
fn traceProps(origin: vec3f, direction: vec3f, maxT: f32, threshold: f32) -> PropHit {
  var nearest = PropHit();
  nearest.t = maxT;
  for (var prop = 0u; HAS_PROPS && prop < photo.propCount; prop++) {
    let ray = rayInProp(props[prop], origin - view.fraction, direction, 0.0);
    let start = startTrace(ray).walk;
    if (isWalking(start) & (start.t < nearest.t)) {
      let found = traceProp(ray, threshold);
      if ((found.voxel != 0u) & (found.t < nearest.t)) {
        let entered = directionAlong(found.walk.axis, vec3f(1.0));
        nearest = PropHit(prop, found.t, found.voxel, found.face, found.walk.cell, entered);
      }
    }
  }
  return nearest;
}

fn hitOnProp(origin: vec3f, direction: vec3f, found: PropHit, medium: u32) -> Hit {
  let ray = rayInProp(props[found.prop], origin - view.fraction, direction, 0.0);
  let walk = Walk(found.cell, found.t, vec3f(normalAxis(found.direction)), 0.0, 0u);
  let surface = surfaceAt(ray, Trace(walk, found.voxel, 0u, true, found.t, found.face));
  let normal = rotate(ray.prop.rotation, normalize(surface.normal / ray.prop.scale));
  let kind = select(HIT_SOLID, HIT_BOUNDARY, isTranslucent(kindOf(found.voxel)));
  let colors = colorsOfSurface(ray.prop, found.voxel, surface);
  return Hit(kind, found.t, normal, colors.albedo, found.voxel, surface.rules, medium, false, colors.emission);
}

fn hitOnPlane(kind: u32, t: f32, albedo: vec3f) -> Hit {
  return Hit(kind, t, vec3f(0.0, 1.0, 0.0), vec4f(albedo, 1.0), 0u, cubeRules(), 0u, false, vec3f(0.0));
}

fn trace(origin: vec3f, direction: vec3f, maxT: f32, medium: u32, threshold: f32) -> Hit {
  let toGround = (photo.groundHeight - origin.y) / min(direction.y, -1e-9);
  let meetsGround = (photo.hasGround != 0u) & (toGround > 0.0) & (toGround < maxT);
  let toSea = (sea.height + view.fraction.y - origin.y) / min(direction.y, -1e-9);
  let meetsSea = HAS_SEA & (toSea > 0.0) & (toSea < maxT);
  // Over the land, the sea shows only where nothing else does.
  let endsAtSea = meetsSea && !mayHaveLand(origin + direction * toSea - view.fraction);
  let ofProps = traceProps(origin, direction, select(select(maxT, toGround, meetsGround), toSea, endsAtSea), threshold);
  var hit = traceChunks(rayFrom(origin, direction), ofProps.t, medium, threshold);
  if (hit.kind == HIT_NOTHING) {
    if (HAS_PROPS && ofProps.voxel != 0u) {
      hit = hitOnProp(origin, direction, ofProps, medium);
    } else if (meetsSea) {
      hit = hitOnPlane(HIT_SEA, toSea, DEEP_WATER);
    } else if (meetsGround) {
      hit = hitOnPlane(HIT_GROUND, toGround, vec3f(FLOOR_ALBEDO));
    }
  }
  return hit;
}
