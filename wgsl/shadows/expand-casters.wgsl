// Expands the quads that cull-casters listed.

// import shadows/layouts
// import visibility/quad-corners

// The `CasterDraw` of each surface, whose last word is its number of pairs.
@bind var<storage, read> casterDraws: array<array<u32, CASTER_DRAW_WORDS>, 2>;

fn expand(vertex: u32, instance: u32, surface: u32) -> Varyings {
  let at = instance * BATCH_QUADS + (vertex >> 2u);
  let pairAt = at >> 1u;
  let pair = drawnQuads[select(arrayLength(&drawnQuads) - 1u - pairAt, pairAt, surface == SURFACE_OPAQUE)];
  let isListed = pairAt < casterDraws[surface][CASTER_DRAW_WORDS - 1u];
  let pulled = pullQuad(select(0u, quadOfPair(pair, at), isListed), vertex);
  // As in the picture, dilation closes the cracks at T-junctions. Each would let a speck of sun through a roof.
  // The undersides in the cover map face away, and its texels are so large that dilation would widen them visibly.
  let facesLight = dot(vec3f(normalOf(pulled.placement.direction)), view.ray) <= 0.0;
  var out = project(pulled, anyCorner(pulled, (surface == SURFACE_OPAQUE) && facesLight), true);
  // Casters beyond the map's near plane are flattened onto that plane (pancaking), and still cast.
  out.clip.z = min(out.clip.z, 1.0);
  return out;
}

@vertex
fn opaque(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  return expand(vertex, instance, SURFACE_OPAQUE);
}

@vertex
fn cutout(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  return expand(vertex, instance, SURFACE_CUTOUT);
}
