// Brings what three.js has drawn into one of the renderer's passes, as one triangle over the viewport. three.js has drawn
// with its depth the usual way round. The caller puts the WGSL of `meshLighting` before this.

@group(0) @binding(0) var depths: texture_depth_2d;
@group(0) @binding(1) var albedos: texture_2d<f32>;
@group(0) @binding(2) var normals: texture_2d<f32>;
@group(0) @binding(3) var emissions: texture_2d<f32>;

struct Covered {
  @builtin(position) pixel: vec4f,
  // From 0 to 1 across the viewport.
  @location(0) uv: vec2f,
}

@vertex
fn cover(@builtin(vertex_index) vertex: u32) -> Covered {
  let uv = vec2f(vec2u(vertex & 1u, vertex >> 1u)) * 2.0;
  return Covered(vec4f(uv * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0), 0.0, 1.0), uv);
}

fn texelOf(in: Covered) -> vec2u {
  return vec2u(in.uv * vec2f(textureDimensions(depths)));
}

fn meshDepthAt(texel: vec2u) -> f32 {
  let depth = 1.0 - textureLoad(depths, texel, 0);
  if (depth <= 0.0) {
    discard;
  }
  return depth;
}

@fragment
fn copyDepth(in: Covered) -> @builtin(frag_depth) f32 {
  return meshDepthAt(texelOf(in));
}

struct Lit {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

@fragment
fn light(in: Covered) -> Lit {
  let texel = texelOf(in);
  let depth = meshDepthAt(texel);
  var color = vec3f(0.0);
  if (depth > 0.0) {
    let relative = voxelightRelativeAt(in.pixel.xy, depth);
    let normal = textureLoad(normals, texel, 0).xyz;
    color = voxelightShade(in.pixel.xy, relative, normal, textureLoad(albedos, texel, 0).rgb, textureLoad(emissions, texel, 0).rgb);
  }
  return Lit(vec4f(color, 1.0), depth);
}
