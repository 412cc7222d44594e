// Matrix products in 4 × 4 register blocks: four rows (points) by one quad of units, a row to each
// column of a mat4x4f. Neighbouring threads take neighbouring quads, so their reads of weights are
// coalesced and their reads of inputs are shared. No thread writes what another reads in one dispatch.

struct Block { row: u32, quad: u32 }

fn blockOf(thread: u32, quads: u32) -> Block { return Block(4u * (thread / quads), thread % quads); }

fn readActivations(row: u32, column: u32) -> mat4x4f {
  let at = row * ACTIVATION_ROW + column;
  return mat4x4f(
    activations[at], activations[at + ACTIVATION_ROW],
    activations[at + 2u * ACTIVATION_ROW], activations[at + 3u * ACTIVATION_ROW]);
}

fn readAdjoints(row: u32, column: u32) -> mat4x4f {
  let at = row * ADJOINT_ROW + column;
  return mat4x4f(
    adjoints[at], adjoints[at + ADJOINT_ROW], adjoints[at + 2u * ADJOINT_ROW], adjoints[at + 3u * ADJOINT_ROW]);
}

fn readWeights(at: u32, stride: u32) -> mat4x4f {
  return mat4x4f(weights[at], weights[at + stride], weights[at + 2u * stride], weights[at + 3u * stride]);
}

// input · W + b. The target's rows use the frozen weights, which follow the live ones.
fn dense(matrix: Matrix, block: Block) -> mat4x4f {
  let start = matrix.weights + block.quad + select(WEIGHT_QUADS, 0u, block.row < liveRows());
  let bias = weights[start + 4u * matrix.inputQuads * matrix.outputQuads];
  var sum = mat4x4f(bias, bias, bias, bias);
  for (var k = 0u; k < matrix.inputQuads; k++) {
    sum += readWeights(start + 4u * k * matrix.outputQuads, matrix.outputQuads) * readActivations(block.row, matrix.input + k);
  }
  return sum;
}

// The output's adjoint · Wᵀ, which is the input's adjoint.
fn denseBackward(matrix: Matrix, block: Block) -> mat4x4f {
  let start = matrix.weights + 4u * block.quad * matrix.outputQuads;
  var sum = mat4x4f();
  for (var k = 0u; k < matrix.outputQuads; k++) {
    sum += transpose(readWeights(start + k, matrix.outputQuads)) * readAdjoints(block.row, matrix.adjoint + k);
  }
  return sum;
}
