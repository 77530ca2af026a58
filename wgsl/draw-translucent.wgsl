// The second translucent pass. Each fragment adds its colour, dimmed by the layers that were filed in front of it.
// With the first pass, that equals blending from back to front, without sorting any quads.

// import shared/smooth-light
// import shared/translucent

@group(1) @binding(11) var<storage, read> pixelLayers: array<u32>;

// The first pass may have filed the next quad of the same surface in place of this fragment: if the fragment missed the
// first sample or, without multisampling, lies so near an edge that rounding decides. Then a layer that is only this
// little nearer does not count as in front.
const SAME_SURFACE = 1u << 18u;

fn shareOfPixel(pixel: vec2f, order: u32) -> f32 {
  let firstWord = firstWordOf(pixel);
  var share = 1.0;
  var behindAll = true;
  for (var layer = 0u; layer < SORTED_LAYERS; layer++) {
    let other = pixelLayers[firstWord + layer];
    let isInFront = (other & ~KEY_ALPHA_BITS) > order;
    share *= select(1.0, 1.0 - keyAlpha(other), isInFront);
    behindAll &= isInFront;
  }
  // The layers that did not fit share what they cover together, by their alphas.
  let sums = pixelLayers[firstWord + SORTED_LAYERS];
  let covered = 1.0 - exp2(-f32(sums >> 16u) / DEPTH_STEPS);
  return share * select(1.0, min(1.0, covered * 255.0 / f32(max(sums & 0xffffu, 1u))), behindAll & (sums != 0u));
}

fn reflection(film: Film, light: Light) -> vec3f {
  let mirrored = reflect(normalize(film.surface.relative), film.normal);
  let direction = vec3f(mirrored.x, abs(mirrored.y), mirrored.z);
  let glint = exp2((dot(direction, atmosphere.lightDirection) - 1.0) * 2200.0);
  let outdoors = light.sky * light.sky * light.sky;
  let indoors = illumination(Light(light.lamps, 0.0, 1.0), film.normal) * 0.2;
  return (skyColor(direction) + atmosphere.directLight * glint * 12.0) * outdoors + indoors;
}

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let film = filmAt(in);
  let light = smoothLight(film.surface);
  let facing = select(shadingNormal(film.surface), film.normal, film.normal.y > 0.5);
  let body = shade(film.surface.albedo.rgb, film.surface.voxel, light, facing);
  let color = mix(body, reflection(film, light), saturate(film.reflectance / max(film.alpha, 1e-3)));
  let wasFiled = select(!film.surface.isAtEdge, (samples & 1u) != 0u, SAMPLE_COUNT > 1u);
  let order = layerOrder(in.clip.z, film.surface.voxel) + select(SAME_SURFACE, 0u, wasFiled);
  let shown = toDisplay(throughAir(color, film.surface.relative, light.sky), in.clip.xy);
  return vec4f(shown * film.alpha * shareOfPixel(in.clip.xy, order), 0.0);
}
