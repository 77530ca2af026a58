// Expands the quads that cull-casters listed.

// import shadows/layouts
// import visibility/cutout-corners

// The `CasterDraw` of each list, whose last word is its number of pairs.
@bind var<storage, read> casterDraws: array<array<u32, CASTER_DRAW_WORDS>, 2>;

fn pull(vertex: u32, instance: u32, list: u32) -> Pulled {
  let at = instance * BATCH_QUADS + (vertex >> 2u);
  let pairAt = at >> 1u;
  let pair = drawnQuads[select(arrayLength(&drawnQuads) - 1u - pairAt, pairAt, list == LIST_OPAQUE)];
  let isListed = pairAt < casterDraws[list][CASTER_DRAW_WORDS - 1u];
  return pullQuad(select(0u, quadOfPair(pair, at), isListed), vertex);
}

// Casters beyond the map's near plane are flattened onto that plane (pancaking), and still cast.
fn projectCaster(pulled: Pulled, corner: vec3f) -> Varyings {
  var out = project(pulled, corner);
  out.clip.z = min(out.clip.z, 1.0);
  return out;
}

// As in the picture, dilation closes the cracks at T-junctions. Each would let a speck of sun through a roof.
// The undersides in the cover map face away, and its texels are so large that dilation would widen them visibly.
@vertex
fn opaque(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance, LIST_OPAQUE);
  let facesLight = dot(vec3f(normalOf(pulled.placement.direction)), view.ray) <= 0.0;
  return projectCaster(pulled, cubeCorner(pulled, facesLight));
}

@vertex
fn cutout(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> CutoutVaryings {
  let pulled = pull(vertex, instance, LIST_CUTOUT);
  return withAlphaTest(pulled, projectCaster(pulled, anyCorner(pulled, false)));
}
