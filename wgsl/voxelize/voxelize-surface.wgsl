// Conservative surface voxelization of one band of 32 layers, by a separating-axis test of triangle against cell. Each
// cell takes the colour of the nearest point on any triangle that passes through it.
//
// One invocation does one work item, along the axis that its triangle faces most. A triangle that lies exactly between
// two cells goes to the one behind it, and one that only touches a cell's side leaves it alone, so a model made of
// cubes comes back as those cubes.

// import voxelize/triangles

@bind var<storage, read> paints: array<Paint>;
@bind var<storage, read> texels: array<u32>;
// A colour and its rank for each cell, so that `atomicMax` keeps the best: see FIRST_OPAQUE_RANK.
@bind var<storage, read_write> band: array<atomic<u32>>;

const NUDGE = 1.0 / 1024.0;
const HALF = vec3f(0.5 - NUDGE, 0.5 - NUDGE, 0.5);

// Whether an axis separates a triangle from the cell at the origin.
fn separates(triangle: mat3x3f, axis: vec3f) -> bool {
  let along = axis * triangle;
  let reach = dot(abs(axis), HALF);
  return (min(along.x, min(along.y, along.z)) > reach) | (max(along.x, max(along.y, along.z)) < -reach);
}

fn overlapsCell(triangle: mat3x3f, normal: vec3f) -> bool {
  var apart = separates(triangle, normal);
  for (var index = 0u; index < 3u; index++) {
    let edge = triangle[(index + 1u) % 3u] - triangle[index];
    apart |= separates(triangle, vec3f(vec3u(index) == vec3u(0u, 1u, 2u)));
    apart |= separates(triangle, vec3f(0.0, -edge.z, edge.y));
    apart |= separates(triangle, vec3f(edge.z, 0.0, -edge.x));
    apart |= separates(triangle, vec3f(-edge.y, edge.x, 0.0));
  }
  return !apart;
}

fn linearOf(srgb: vec4f) -> vec4f {
  let curve = pow((srgb.rgb + 0.055) / 1.055, vec3f(2.4));
  return vec4f(select(curve, srgb.rgb / 12.92, srgb.rgb <= vec3f(0.04045)), srgb.a);
}

fn srgbOf(linear: vec3f) -> vec3f {
  let curve = 1.055 * pow(max(linear, vec3f(1e-6)), vec3f(1.0 / 2.4)) - 0.055;
  return select(curve, linear * 12.92, linear <= vec3f(0.0031308));
}

fn tintOf(corner: Corner) -> vec4f {
  return linearOf(unpack4x8unorm(corner.color));
}

// Wraps texture coordinates into the range from 0 to 1.
fn wrapUv(uv: vec2f, wrap: vec2u) -> vec2f {
  let mirrored = 1.0 - abs(2.0 * fract(uv * 0.5) - 1.0);
  let repeated = select(fract(uv), mirrored, wrap == vec2u(WRAP_MIRROR));
  return select(repeated, saturate(uv), wrap == vec2u(WRAP_CLAMP));
}

fn texelAt(texture: PaintTexture, uv: vec2f) -> vec4f {
  let texel = min(vec2u(uv * vec2f(texture.size)), texture.size - 1u);
  return linearOf(unpack4x8unorm(texels[texture.firstTexel + texel.y * texture.size.x + texel.x]));
}

fn rankOf(paint: Paint, alpha: f32, distance: f32) -> u32 {
  let alphaSteps = max(u32(round(alpha * 255.0 / f32(ALPHA_STEP))), 1u);
  let nearness = 255u - u32(min(distance * 128.0, f32(255u - FIRST_OPAQUE_RANK)));
  return select(nearness, alphaSteps, (paint.isTranslucent != 0u) & (alphaSteps < FIRST_OPAQUE_RANK));
}

// `triangle` is relative to the cell's centre.
fn paintCell(work: WorkItem, triangle: mat3x3f, cell: vec3i) {
  let edges = edgeValues(triangle, vec2f(0.0));
  let inside = max(edges * sign(edges.x + edges.y + edges.z), vec3f(1e-12));
  let weights = inside / (inside.x + inside.y + inside.z);
  let a = corners[work.triangle * 3u];
  let b = corners[work.triangle * 3u + 1u];
  let c = corners[work.triangle * 3u + 2u];
  let paint = paints[a.paint];
  let tints = mat3x4f(tintOf(a), tintOf(b), tintOf(c));
  let uv = wrapUv(mat3x2f(a.uv, b.uv, c.uv) * weights, paint.wrap);
  let color = paint.color * (tints * weights) * texelAt(paint.texture, uv);
  // Weights add up to a hair under 1, which must not cut out a surface whose alpha is exactly the cutoff.
  if (color.a + 1e-5 >= paint.cutoff) {
    let shown = color.rgb + paint.emissive * texelAt(paint.emissiveTexture, uv).rgb;
    let rank = rankOf(paint, color.a, length(triangle * weights));
    let index = ((u32(cell.y) - grid.bandStart) * grid.size.z + u32(cell.z)) * grid.size.x + u32(cell.x);
    atomicMax(&band[index], pack4x8unorm(vec4f(srgbOf(shown), 0.0)) | (rank << 24u));
  }
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= grid.itemCount) {
    return;
  }
  let work = workItems[id.x];
  var triangle = triangleOf(work);
  let normal = cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
  let depth = toColumnSpace(vec3f(grid.size), work.axis).z;
  for (var corner = 0u; corner < 3u; corner++) {
    triangle[corner].z = clamp(triangle[corner].z - sign(normal.z) * NUDGE, NUDGE, depth - NUDGE);
  }

  for (var column = 0u; column < work.size.x * work.size.y; column++) {
    let place = work.first + vec2u(column % work.size.x, column / work.size.x);
    let center = vec2f(place) + 0.5;
    // The plane rises at most one cell between the column's centre and its corners.
    let middle = triangle[0].z - dot(normal.xy, center - triangle[0].xy) / normal.z;
    for (var layer = -1; layer <= 1; layer++) {
      let turned = vec3i(vec2i(place), i32(floor(middle)) + layer);
      let cell = fromColumnSpace(turned, work.axis);
      let origin = vec3f(turned) + 0.5;
      let relative = mat3x3f(triangle[0] - origin, triangle[1] - origin, triangle[2] - origin);
      let isInBand = all(vec3u(cell) < grid.size) & (u32(cell.y) - grid.bandStart < CHUNK_SIZE);
      if (isInBand && overlapsCell(relative, normal)) {
        paintCell(work, relative, cell);
      }
    }
  }
}
