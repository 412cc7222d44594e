// ∂loss/∂W = inputᵀ · adjoint for every matrix at once, and ∂loss/∂b = the sum of the adjoint's rows.
// Each slice of the rows writes a partial sum of its own, so there are no atomics and no races.

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= TILE_COUNT) { return; }
  let tile = tileAt(id.x);
  let matrix = tile.matrix;
  let input = tile.index / matrix.outputQuads;
  let output = tile.index % matrix.outputQuads;
  let isBias = input == matrix.inputQuads;
  let ones = vec4f(1.0);

  var sum = mat4x4f();
  let end = min(liveRows(), (id.y + 1u) * job.sliceRows);
  for (var row = id.y * job.sliceRows; row < end; row += 4u) {
    var inputs = mat4x4f(ones, ones, ones, ones);
    if (!isBias) { inputs = readActivations(row, matrix.input + input); }
    sum += readAdjoints(row, matrix.adjoint + output) * transpose(inputs);
  }

  let at = id.y * WEIGHT_QUADS + matrix.weights + 4u * input * matrix.outputQuads + output;
  partials[at] = sum[0];
  if (isBias) { return; }
  partials[at + matrix.outputQuads] = sum[1];
  partials[at + 2u * matrix.outputQuads] = sum[2];
  partials[at + 3u * matrix.outputQuads] = sum[3];
}
