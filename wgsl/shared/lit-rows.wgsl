// Notes the cells that light has reached in one row of a layer. `bit` is 1 << y.
fn withLitRow(before: LitRows, bit: u32, cells: Cells) -> LitRows {
  return LitRows(
    before.low | ((cells & Cells(1u)) * bit),
    before.high | (min(cells & Cells(0x80000000u), Cells(1u)) * bit),
    before.rows | (min(anyChannel(cells), 1u) * bit),
  );
}
