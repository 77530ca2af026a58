// What a material's `displace` does to a quad. It moves the corners of a shape's face. A cube's faces are merged, and
// would tear, so they stay in place and their texture slides.

// import materials/face-mapping
// import materials/user-materials
// import meshing/placement
// import meshing/shape-quads

// `local` is in the cells of a slot's chunk.
fn positionInWorld(slot: u32, local: vec3f) -> vec3f {
  return (vec3f(slots[slot].position) * f32(CHUNK_SIZE) + local) * f32(1u << slots[slot].lod);
}

// `corner` is 0 or 1 along each of the face's edges.
fn cornerDisplacement(quad: vec2u, placement: Placement, corner: vec2f) -> vec3f {
  let face = faceOfQuad(quad, placement.direction);
  let shape = modelShape(face, vec3f(quadCell(quad.x)));
  let mapping = shapeMapping(face);
  let position = positionInWorld(placement.slot, cornerOf(shape, corner));
  let normal = normalize(meanNormalOf(shape));
  return displacementOfMaterial(traitsOf(quad.y), position, normal, mapping.origin + mapping.toUv * corner);
}

// The whole texture moves as the middle of the quad would.
fn withSlide(mapping: FaceMapping, quad: vec2u, placement: Placement) -> FaceMapping {
  var slid = mapping;
  if (isDisplaced(traitsOf(quad.y)) && !placement.isShape && placement.scale == 1.0) {
    let middle = vec3f(quadCell(quad.x)) + placement.axes * vec3f(quadSize(quad.x) * 0.5, f32(isPositive(placement.direction)));
    let normal = vec3f(normalOf(placement.direction));
    let offset = displacementOfMaterial(traitsOf(quad.y), positionInWorld(placement.slot, middle), normal, vec2f(0.5));
    slid.origin -= mapping.toUv * (offset * placement.axes).xy;
  }
  return slid;
}
