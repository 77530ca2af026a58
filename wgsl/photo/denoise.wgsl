// An edge-avoiding à-trous filter, guided by variance as in Schied and others, 2017. `start` divides the albedo out,
// and each run of `spread` doubles the spacing of its taps. One invocation does one pixel.

// import photo/pixel-sums

@bind var<storage, read_write> filtered: array<vec4f>;

// How many standard deviations of the noise a neighbour's brightness may differ by.
const TOLERANCE = 3.0;

fn isInBand(pixel: vec2i) -> bool {
  return all(vec2u(pixel) < vec2u(view.size.x, slice.bandHeight));
}

fn indexOf(pixel: vec2i) -> u32 {
  return u32(pixel.y) * view.size.x + u32(pixel.x);
}

@compute @workgroup_size(WORKGROUP_SIDE, WORKGROUP_SIDE)
fn start(@builtin(global_invocation_id) id: vec3u) {
  let pixel = vec2i(id.xy + vec2u(0u, slice.firstRow));
  if (isInBand(pixel)) {
    let sum = sums[indexOf(pixel)];
    let count = max(sum.albedo.a + sum.direct.a, 1.0);
    let light = sum.reflected.rgb / albedoOf(sum);
    let mean = luminanceOf(light);
    // A few samples give a poor estimate of their variance, so it is inflated.
    let variance = max(sum.reflected.a / count - mean * mean, 0.0) + 0.5 / (count * count);
    filtered[indexOf(pixel)] = vec4f(light, variance / count);
  }
}

struct Guide {
  normal: vec3f,
  point: vec3f,
}

fn guideAt(pixel: vec2i) -> Guide {
  let at = indexOf(pixel);
  let mean = sums[at].geometry / max(sums[at].albedo.a + sums[at].direct.a, 1e-3);
  let center = vec2f(pixel) + vec2f(0.5, 0.5 + f32(slice.bandTop));
  return Guide(mean.xyz, pointIn(center, 0.0) + normalize(rayThrough(center)) * mean.w);
}

@compute @workgroup_size(WORKGROUP_SIDE, WORKGROUP_SIDE)
fn spread(@builtin(global_invocation_id) id: vec3u) {
  let pixel = vec2i(id.xy + vec2u(0u, slice.firstRow));
  if (!isInBand(pixel)) {
    return;
  }
  let own = source[indexOf(pixel)];
  let guide = guideAt(pixel);
  let slack = 1.0 / (0.7 * pixelSizeAt(guide.point));
  var sum = own;
  var total = 1.0;
  for (var tap = 0; tap < 9 && any(guide.normal != vec3f(0.0)); tap++) {
    let offset = vec2i(tap % 3, tap / 3) - 1;
    let other = pixel + offset * i32(slice.stride);
    if (tap != 4 && isInBand(other)) {
      let light = source[indexOf(other)];
      let beside = guideAt(other);
      let turn = beside.normal - guide.normal;
      let offPlane = abs(dot(beside.point - guide.point, guide.normal)) * slack;
      let deviation = sqrt(own.a + light.a) * TOLERANCE + 1e-4;
      let difference = luminanceOf(abs(light.rgb - own.rgb)) / deviation;
      let unlikeness = dot(turn, turn) * 20.0 + offPlane + difference * difference * 1.4;
      let weight = exp2(-f32(dot(offset, offset)) * 0.7 - unlikeness);
      sum += light * vec4f(vec3f(weight), weight * weight);
      total += weight;
    }
  }
  filtered[indexOf(pixel)] = sum / vec4f(vec3f(total), total * total);
}
