// Greedy merging, a whole row at a time: each run of equal faces grows through the rows above it for as long as they
// match all along it. It reads no voxels, as the breaks say all that matters about them. Needs `facePlanes`.

// import shared/slices

// Where a slice's first row is in each of its planes, and how far it is to the next.
struct SliceRows {
  faces: u32,
  breaksU: u32,
  breaksV: u32,
  stride: u32,
}

fn rowsOfSlice(job: u32, direction: u32, layer: u32) -> SliceRows {
  let isAlongX = direction < POSITIVE_Y;
  let isAlongY = (direction >> 1u) == 1u;
  let first = select(layer, layer * CHUNK_SIZE, isAlongY);
  return SliceRows(
    first + planeStart(job, direction),
    first + planeStart(job, select(BREAKS_X, BREAKS_Z + TURNED, isAlongX)),
    first + planeStart(job, select(select(BREAKS_Y, BREAKS_Z, isAlongY), BREAKS_Y + TURNED, isAlongX)),
    select(CHUNK_SIZE, 1u, isAlongY),
  );
}

// The runs in one row.
struct Runs {
  faces: u32,
  starts: u32,
  // The faces of those that go on into the next row. The others end their quads here.
  growing: u32,
}

// `before` is the last row that had faces.
fn runsAt(rows: SliceRows, v: u32, before: Runs) -> Runs {
  let offset = v * rows.stride;
  let faces = facePlanes[rows.faces + offset];
  let fresh = faces & ~before.growing;
  let starts = (before.starts & before.growing) | (fresh & (~(fresh + fresh) | facePlanes[rows.breaksU + offset]));
  let ends = faces & ~((faces & ~starts) >> 1u);

  let next = min(v + 1u, CHUNK_MASK) * rows.stride;
  let matching = select(faces & facePlanes[rows.faces + next] & ~facePlanes[rows.breaksV + next], 0u, v == CHUNK_MASK);
  // Adding a run's first bit carries to its last only if all between them match. Mirrored, a carry takes that back.
  let matchedEnds = ((matching & ~ends) + starts) & ends & matching;
  let mirrored = reverseBits(faces & ~starts);
  return Runs(faces, starts, reverseBits((mirrored + reverseBits(matchedEnds)) ^ mirrored));
}
