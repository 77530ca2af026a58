// Finds the cells inside a mesh, by a vote among rays along the three axes. A cell is inside if two of them say so.
//
// `mark` notes where each ray enters and leaves the mesh, and `vote` walks along it, keeping the winding number. A ray
// that does not leave as often as it enters has gone through a hole, and abstains. So a mesh with holes leaves no
// streaks.

// import voxelize/triangles

// For each ray, eight cells to a word: the entries less the exits just before each cell's centre, as signed hex digits.
@bind var<storage, read_write> crossings: array<atomic<u32>>;
// A bit for each cell that one axis has inside. The next binding has the cells that a second axis has inside too.
@bind var<storage, read_write> oneVote: array<atomic<u32>>;
@bind var<storage, read_write> twoVotes: array<atomic<u32>>;

// Rays run a little off the cells' centres, so that they miss the diagonals of tidy meshes.
const RAY_OFFSET = vec2f(0.50073, 0.50041);

fn columnSpaceSize() -> vec3u {
  return vec3u(toColumnSpace(vec3f(grid.size), grid.axis));
}

// The count leaves room for crossings past the last cell.
fn wordsPerRay() -> u32 {
  return columnSpaceSize().z / 8u + 1u;
}

// One invocation does one work item.
@compute @workgroup_size(64)
fn mark(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= grid.itemCount) {
    return;
  }
  let work = workItems[id.x];
  let triangle = triangleOf(work);
  let size = columnSpaceSize();
  for (var column = 0u; column < work.size.x * work.size.y; column++) {
    let place = work.first + vec2u(column % work.size.x, column / work.size.x);
    let edges = edgeValues(triangle, vec2f(place) + RAY_OFFSET);
    let enters = all(edges < vec3f(0.0));
    if (enters | all(edges > vec3f(0.0))) {
      let depth = (triangle * edges).z / (edges.x + edges.y + edges.z);
      let cell = u32(clamp(depth + 0.5, 0.0, f32(size.z)));
      let digit = 1u << (cell % 8u * 4u);
      let word = (place.y * size.x + place.x) * wordsPerRay() + cell / 8u;
      atomicAdd(&crossings[word], select(0u - digit, digit, enters));
    }
  }
}

fn markInside(cell: vec3u) {
  let word = (cell.y * grid.size.z + cell.z) * ((grid.size.x + 31u) / 32u) + cell.x / 32u;
  let bit = 1u << (cell.x & 31u);
  if ((atomicOr(&oneVote[word], bit) & bit) != 0u) {
    atomicOr(&twoVotes[word], bit);
  }
}

// Returns the ray's entries less its exits.
fn follow(place: vec2u, votes: bool) -> i32 {
  let size = columnSpaceSize();
  var winding = 0;
  var digits = 0u;
  for (var cell = 0u; cell <= size.z; cell++) {
    if (cell % 8u == 0u) {
      digits = atomicLoad(&crossings[(place.y * size.x + place.x) * wordsPerRay() + cell / 8u]);
    }
    let digit = i32(digits << 28u) >> 28u;
    digits = (digits - u32(digit)) >> 4u;
    winding += digit;
    if (votes && winding != 0 && cell < size.z) {
      markInside(vec3u(fromColumnSpace(vec3i(vec3u(place, cell)), grid.axis)));
    }
  }
  return winding;
}

// One invocation does one ray, of the rows from `bandStart` on.
@compute @workgroup_size(64)
fn vote(@builtin(global_invocation_id) id: vec3u) {
  let place = vec2u(id.x, grid.bandStart + id.y);
  if (all(place < columnSpaceSize().xy) && follow(place, false) == 0) {
    follow(place, true);
  }
}
