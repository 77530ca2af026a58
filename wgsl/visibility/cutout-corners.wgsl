// Gives the corner of a cutout quad all that its alpha test needs, so that a fragment reads nothing but one texel.

// import materials/alpha-test
// import materials/face-mapping
// import materials/tiles
// import visibility/quad-corners

fn withAlphaTest(pulled: Pulled, projected: Varyings) -> CutoutVaryings {
  let quad = pulled.quad;
  let placement = pulled.placement;
  var look = materials[materialIndex(quad.y)].looks[placement.direction];
  var rules = cubeRules();
  let size = select(quadSize(quad.x), vec2f(1.0), placement.isShape) * placement.scale;
  let mapping = withSlide(cubeMapping(placement.direction, look), quad, placement);
  var point = pointOnFace(mapping, placeOnCube(pulled) * size, size, mat2x2f());
  if (placement.isShape & !isLiquidQuad(quad)) {
    let face = faceOfQuad(quad, placement.direction);
    look = face.look;
    rules = face.rules;
    point = pointOnFace(shapeMapping(face), pulled.corner, vec2f(1.0), mat2x2f());
  }
  let thresholdScale = thresholdScaleOf(quad.y, rules) * select(1.0, -1.0, hasUserSurface(traitsOf(quad.y)));
  return CutoutVaryings(
    projected.clip,
    projected.quad,
    point.uv,
    uvRangeOf(point),
    packedTileOf(lookTexture(look.x)),
    vec2f(noiseOfLayer(vec3f(quadCell(quad.x)), placement.direction), thresholdScale),
  );
}
