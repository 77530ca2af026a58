// The second pass of order-independent transparency. Each fragment adds its colour, dimmed by the layers that the
// k-buffer has in front of it. Together the two passes equal blending from back to front, and no quad is ever sorted.

// import shading/smooth-light
// import shading/tone-mapping
// import shading/translucent

@bind var<storage, read> kBuffer: array<u32>;

// The first pass may have inserted the next quad of the same surface in place of this fragment: if the fragment missed
// the first sample or, without multisampling, lies so near an edge that rounding decides. Then a layer that is only
// this little nearer does not count as in front.
const SAME_SURFACE = 1u << 18u;

// The transmittance from a fragment to the camera.
fn transmittance(pixel: vec2f, order: u32) -> f32 {
  let firstWord = firstWordOf(pixel);
  var share = 1.0;
  var behindAll = true;
  for (var layer = 0u; layer < K_BUFFER_LAYERS; layer++) {
    let other = kBuffer[firstWord + layer];
    let isInFront = (other & ~KEY_ALPHA_BITS) > order;
    share *= select(1.0, 1.0 - keyAlpha(other), isInFront);
    behindAll &= isInFront;
  }
  // The fragments that did not fit have no order. They share out what they cover together, in proportion to their
  // alphas.
  let sums = kBuffer[firstWord + K_BUFFER_LAYERS];
  let covered = 1.0 - exp2(-f32(sums >> 16u) / DEPTH_STEPS);
  let tailShare = min(1.0, covered * 255.0 / f32(max(sums & 0xffffu, 1u)));
  return share * select(1.0, tailShare, behindAll & (sums != 0u));
}

fn reflection(layer: TranslucentPoint, light: Light) -> vec3f {
  let mirrored = reflect(normalize(layer.point.relative), layer.normal);
  let direction = vec3f(mirrored.x, abs(mirrored.y), mirrored.z);
  let glint = exp2((dot(direction, atmosphere.lightDirection) - 1.0) * 2200.0);
  let outdoors = light.sky * light.sky * light.sky;
  let indoors = illumination(Light(light.lamps, 0.0, 1.0), layer.normal) * 0.2;
  return (skyColor(direction) + atmosphere.directLight * glint * 12.0) * outdoors + indoors;
}

@fragment
fn main(in: Varyings, @builtin(sample_mask) samples: u32) -> @location(0) vec4f {
  let layer = translucentPointAt(in);
  let light = smoothLight(layer.point);
  let facing = select(shadingNormal(layer.point), layer.normal, layer.normal.y > 0.5);
  let body = shade(layer.point.albedo.rgb, layer.point.voxel, light, facing);
  let color = mix(body, reflection(layer, light), saturate(layer.reflectance / max(layer.alpha, 1e-3)));
  let wasInserted = select(!layer.point.isAtEdge, (samples & 1u) != 0u, SAMPLE_COUNT > 1u);
  let order = layerOrder(in.clip.z, layer.point.voxel) + select(SAME_SURFACE, 0u, wasInserted);
  let shown = toDisplay(throughAir(color, layer.point.relative, light.sky), in.clip.xy);
  return vec4f(shown * layer.alpha * transmittance(in.clip.xy, order), 0.0);
}
