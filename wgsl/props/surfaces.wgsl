// Finds the surfaces along a ray through a prop, one after another: the sides of its cubes, and the faces of its
// shapes.

// import materials/texturing
// import materials/user-materials
// import props/march

@bind var<storage, read> shapeFaces: array<ShapeFace>;

// The nearest face of the shape in the trace's cell that lies beyond `afterT`. Its `face` is CUBE_SIDE if there is
// none.
fn nearestFace(ray: PropRay, inCell: Trace, afterT: f32) -> Trace {
  let cell = inCell.walk.cell;
  let origin = ray.inModel.origin - vec3f(cell);
  var nearest = inCell;
  nearest.t = 1e30;
  for (var index = materials[inCell.voxel].firstFaces[0]; index < materials[inCell.voxel].firstFaces[6]; index++) {
    let face = shapeFaces[index];
    let normal = cross(face.edgeU, face.edgeV);
    let slope = dot(normal, ray.inModel.direction);
    let t = dot(normal, face.origin - origin) / min(slope, -1e-20);
    let point = origin + ray.inModel.direction * t;
    let shares = (point - face.origin) * edgeShares(face.edgeU, face.edgeV);
    // A ray meets only the faces of the cells that it passes through, so parts are cut off at their cell's walls.
    let isHit = (slope < 0.0) & all(abs(shares - 0.5) <= vec2f(0.5001)) & all(abs(point - 0.5) <= vec3f(0.505));
    if (isHit & (t > max(afterT, ray.nearT)) & (t < nearest.t)) {
      let side = max(rulesJoins(face.rules), 1u) - 1u;
      let neighbor = probe(ray.prop.model, modelSize(ray.prop.model), cell + normalOf(side)).voxel;
      if ((rulesJoins(face.rules) == 0u) | joinsWith(neighbor, side)) {
        nearest.t = t;
        nearest.face = index;
      }
    }
  }
  return nearest;
}

// Goes on to the next surface that is translucent, or to the next one that is not.
fn nextSurface(ray: PropRay, last: Trace, wantsTranslucent: bool) -> Trace {
  var trace = last;
  loop {
    trace = nextVoxel(ray, trace);
    let kind = kindOf(trace.voxel);
    let isWanted = isTranslucent(kind) == wantsTranslucent;
    // Equal translucent cubes have no faces between them. A liquid is a whole cube here, whatever its level.
    var isFound = isWanted & (trace.t > last.t) & !(wantsTranslucent & (trace.before == trace.voxel));
    if (isWanted & (kind >= KIND_CUTOUT_SHAPE) & (traitsLiquid(traitsOf(trace.voxel)) == 0u)) {
      trace = nearestFace(ray, trace, last.t);
      isFound = trace.face != CUBE_SIDE;
    }
    if (isFound | (trace.voxel == 0u)) {
      break;
    }
    trace = stepOut(ray, trace, 1);
  }
  return trace;
}

// A point on a surface, before its texture is sampled. Its vectors are in the model's cells.
struct PropSurface {
  point: vec3f,
  normal: vec3f,
  // The axis direction that is nearest to the normal.
  direction: u32,
  rules: u32,
  look: vec2u,
  texture: TexturePoint,
}

fn surfaceAt(ray: PropRay, trace: Trace) -> PropSurface {
  let walk = trace.walk;
  let point = pointOnRay(ray.inModel, trace.t);
  let isCube = trace.face == CUBE_SIDE;
  let face = shapeFaces[select(trace.face, 0u, isCube)];
  let cubeNormal = walk.axis * select(1.0, -1.0, dot(ray.inModel.direction, walk.axis) > 0.0);
  var normal = cubeNormal;
  if (!isCube) {
    normal = normalize(cross(face.edgeU, face.edgeV));
  }
  let lengths = abs(normal);
  let axis = pickAxis(lengths == vec3f(max(lengths.x, max(lengths.y, lengths.z))));
  let direction = directionAlong(axis, normal);

  var look = materials[materialIndex(trace.voxel)].looks[direction];
  var mapping = cubeMapping(direction, look);
  var toPlace = mat2x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)));
  var origin = vec3f(walk.cell);
  if (!isCube) {
    look = face.look;
    mapping = shapeMapping(face);
    toPlace = edgeShares(face.edgeU, face.edgeV);
    origin += face.origin;
  }
  let along = ray.inModel.direction * toPlace / min(dot(ray.inModel.direction, normal), -1e-9);
  let perX = toModel(ray.prop, view.rayPerX * trace.t + view.originPerX);
  let perY = toModel(ray.prop, view.rayPerY * trace.t + view.originPerY);
  let perPixel = mat2x2f(perX * toPlace - along * dot(perX, normal), perY * toPlace - along * dot(perY, normal));
  let texture = pointOnFace(mapping, saturate((point - origin) * toPlace), vec2f(1.0), perPixel);
  return PropSurface(point, normal, direction, select(face.rules, cubeRules(), isCube), look, texture);
}

// A prop's own material takes the place of its blocks'.
fn materialTraitsOf(prop: Prop, voxel: u32) -> u32 {
  return select(traitsOf(voxel), prop.traits, prop.traits != 0u);
}

// Linear and tinted, with straight alpha.
fn colorsOfSurface(prop: Prop, voxel: u32, surface: PropSurface) -> Surface {
  let tint = select(vec3f(1.0), linearFromSrgb(constantTint(surface.look.y)), surface.look.y != 0u);
  var colors = Surface(albedoAt(voxel, surface.look, surface.texture) * vec4f(tint, 1.0), vec3f(0.0));
  let traits = materialTraitsOf(prop, voxel);
  if (hasUserSurface(traits)) {
    let inside = surface.point - surface.normal * 1e-3;
    colors = surfaceOfMaterial(traits, prop.values, inside, surface.normal, surface.texture.uv, colors.albedo);
  }
  return colors;
}
