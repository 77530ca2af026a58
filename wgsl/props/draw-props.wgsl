// Shades the pixels in which trace-props left a prop, each of them once. The ray finds its surface again from just in
// front of the pixel's depth, which takes a step or two. The entry points are those of trace-props.

// import props/shade-prop
// import props/solid-surface
// import visibility/visibility-buffer

@bind var depth: DepthTexture;

struct Fragment {
  @location(0) color: vec4f,
  @builtin(sample_mask) samples: u32,
}

// How much nearer than the stored depth a ray starts. It is far more than two pipelines' rounding can differ by.
const DEPTH_SLACK = 1.00002;

// A bit for each sample that shows the prop.
fn samplesOf(in: PropVaryings) -> u32 {
  var samples = 0u;
  for (var sample = 0u; sample < SAMPLE_COUNT; sample++) {
    samples |= u32(visibleAt(in.clip.xy, sample) == FIRST_PROP + in.prop) << sample;
  }
  return samples;
}

fn rayNearSurface(in: PropVaryings, samples: u32) -> PropRay {
  var ray = rayAtProp(props[in.prop], in.clip.xy);
  ray.nearT = aheadAt(min(textureLoad(depth, vec2i(in.clip.xy), lowestBit(samples)) * DEPTH_SLACK, 1.0));
  return ray;
}

@fragment
fn cubes(in: PropVaryings) -> Fragment {
  let samples = samplesOf(in);
  var color = vec3f(0.0);
  if (samples != 0u) {
    let ray = rayNearSurface(in, samples);
    color = shadeSurface(ray, nextVoxel(ray, startTrace(ray)), in.clip.xy).rgb;
  }
  return Fragment(vec4f(color, 1.0), samples);
}

@fragment
fn detailed(in: PropVaryings) -> Fragment {
  let samples = samplesOf(in);
  var color = vec3f(0.0);
  if (samples != 0u) {
    let ray = rayNearSurface(in, samples);
    // The ray may start in the cell of a shape, or in a cutout cube that it has entered through a hole.
    var start = startTrace(ray);
    start.t = select(start.walk.t, start.t, start.isInOpen);
    start.isInOpen = true;
    color = shadeSurface(ray, firstSolid(ray, start, in.clip.xy), in.clip.xy).rgb;
  }
  return Fragment(vec4f(color, 1.0), samples);
}
