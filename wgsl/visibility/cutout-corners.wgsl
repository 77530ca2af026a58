// Gives the corner of a cutout quad all that its alpha test needs, so that a fragment reads nothing but one texel.

// import materials/alpha-test
// import materials/face-mapping
// import materials/tiles
// import visibility/quad-corners

// The faces of shapes are kept this far inside their part of the texture, as a pixel's centre may miss the quad.
const UV_MARGIN = 1e-3;

fn withAlphaTest(pulled: Pulled, projected: Varyings) -> CutoutVaryings {
  let quad = pulled.quad;
  let placement = pulled.placement;
  var look = materials[materialIndex(quad.y)].looks[placement.direction];
  var rules = cubeRules();
  let size = select(quadSize(quad.x), vec2f(1.0), placement.isShape) * placement.scale;
  var point = pointOnCube(placement.direction, look, placeOnCube(pulled) * size, size, mat2x2f());
  if (placement.isShape & !isLiquidQuad(quad)) {
    let face = faceOfQuad(quad, placement.direction);
    look = face.look;
    rules = face.rules;
    point = pointOnShape(face, pulled.corner, mat2x2f());
  }
  let tile = tileOf(lookTexture(look.x));
  // Any texel passes a test that is scaled by 0.
  let thresholdScale = select(0.0, 255.0 / max(f32(colorOf(quad.y).a), 1e-3), isAlphaTested(quad.y, rules));
  return CutoutVaryings(
    projected.clip,
    projected.quad,
    point.uv,
    vec4f(point.low + UV_MARGIN, point.high - UV_MARGIN),
    vec4f(tile.corner, tile.side, f32(tile.layer)),
    vec2f(noiseOfLayer(vec3f(quadCell(quad.x)), placement.direction), thresholdScale),
  );
}
