// Greedy merging, a whole row at a time. A span is a stretch of equal faces within a row. It grows into the next row if
// that matches it all along, and otherwise it ends as a quad. No voxels are read: the breaks say where they change.

// import common/directions
// import meshing/face-planes

@bind var<storage, read> facePlanes: array<u32>;

// The word offsets of a slice's first row in each of its planes, and the distance to the next row.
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
    first + planeStart(job, select(BREAKS_X, BREAKS_Z + TRANSPOSED, isAlongX)),
    first + planeStart(job, select(select(BREAKS_Y, BREAKS_Z, isAlongY), BREAKS_Y + TRANSPOSED, isAlongX)),
    select(CHUNK_SIZE, 1u, isAlongY),
  );
}

// The spans of one row.
struct Spans {
  faces: u32,
  // The first face of each span.
  starts: u32,
  // The faces of the spans that go on into the next row. The others end their quads here.
  growing: u32,
}

// Picks the spans all of whose faces are in `matching`, for every span at once. An addition's carry does the looping:
// it runs through a stretch of set bits and stops at the first clear one.
//
// Here are two spans in a row of eight bits, with u = 0 on the right. The next row lacks the middle of the left one.
//
//   faces                  0111 0111
//   starts                 0001 0001
//   ends                   0100 0100
//   matching               0101 0111
//   matching & ~ends       0001 0011
//   ... + starts           0010 0100    only the right span's carry gets as far as its end
//   matchedEnds            0000 0100
//
// A carry runs only upwards. To get from that end back to the span's start, the row is mirrored:
//
//   mirrored               0110 0110    faces & ~starts, mirrored
//   ... + mirrored ends    1000 0110    the carry runs through the span, and stops at its start
//   ... ^ mirrored         1110 0000    the bits that changed are the whole span
//   mirrored again         0000 0111
fn whollyMatching(faces: u32, starts: u32, matching: u32) -> u32 {
  let ends = faces & ~((faces & ~starts) >> 1u);
  let matchedEnds = ((matching & ~ends) + starts) & ends & matching;
  let mirrored = reverseBits(faces & ~starts);
  return reverseBits((mirrored + reverseBits(matchedEnds)) ^ mirrored);
}

// The spans of row v. `before` holds those of the last row that had any faces.
fn spansAt(rows: SliceRows, v: u32, before: Spans) -> Spans {
  let offset = v * rows.stride;
  let faces = facePlanes[rows.faces + offset];
  // Growing spans keep their starts. Among the other faces, one starts after each gap and at each break.
  let fresh = faces & ~before.growing;
  let freshStarts = fresh & (~(fresh + fresh) | facePlanes[rows.breaksU + offset]);
  let starts = (before.starts & before.growing) | freshStarts;

  let next = min(v + 1u, CHUNK_MASK) * rows.stride;
  let matching = faces & facePlanes[rows.faces + next] & ~facePlanes[rows.breaksV + next];
  return Spans(faces, starts, whollyMatching(faces, starts, select(matching, 0u, v == CHUNK_MASK)));
}
