// Intersects a ray with the faces of the shape in one cell of a chunk.

// import materials/face-mapping
// import materials/shape-faces
// import tracing/chunk-walk

struct ShapeHit {
  t: f32,
  // An index into `shapeFaces`, and the place along the face's edges, from 0 to 1.
  face: u32,
  shares: vec2f,
}

// The nearest face in the walk's cell beyond `afterT`. Its `t` is the walk's end if there is none.
fn hitShape(ray: Ray, walk: Walk, voxel: u32, afterT: f32) -> ShapeHit {
  let cell = vec3f(placeOf(walk.cell) & vec3u(CHUNK_MASK));
  let origin = ray.origin - vec3f(walk.cell) + cell;
  var nearest = ShapeHit(walk.endT, 0u, vec2f(0.0));
  let chosen = chosenVoxel(voxel, vec3u(cell));
  for (var at = materials[chosen].firstFaces[0]; at < materials[chosen].firstFaces[6]; at++) {
    let face = shapeFaces[at];
    let shape = modelShape(face, cell);
    let normal = cross(shape.edgeU, shape.edgeV);
    let slope = dot(normal, ray.direction);
    let t = dot(normal, shape.origin - origin) / min(slope, -1e-20);
    let point = origin + ray.direction * t;
    let shares = (point - shape.origin) * edgeShares(shape.edgeU, shape.edgeV);
    // A ray meets only the faces of the cells that it passes through, so parts are cut off at their cell's walls.
    let isHit = (slope < 0.0) & all(abs(shares - 0.5) <= vec2f(0.5001)) & all(abs(point - cell - 0.5) <= vec3f(0.505));
    if (isHit & (t > afterT) & (t < nearest.t)) {
      let side = max(rulesJoins(face.rules), 1u) - 1u;
      let beside = placeOf(walk.cell + normalOf(side));
      if (rulesJoins(face.rules) == 0u || joinsWith(voxelIn(nodeAt(beside), beside), side)) {
        nearest = ShapeHit(t, at, shares);
      }
    }
  }
  return nearest;
}

fn normalOfShapeFace(face: u32) -> vec3f {
  let shape = modelShape(shapeFaces[face], vec3f(0.0));
  return normalize(cross(shape.edgeU, shape.edgeV));
}
