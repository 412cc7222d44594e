// hidden = softplus(x W + b) for both branches, and gate = sigmoid(x w + b).

fn activate(network: Network, row: u32, quad: u32, z: vec4f) {
  let softplus = max(z, vec4f()) + log(1.0 + safeExp4(-abs(z)));
  // Padding is held at zero, so that no gradient reaches its weights.
  let isUnit = vec4u(4u * (quad % network.quads)) + vec4u(0u, 1u, 2u, 3u) < vec4u(network.width);
  var value = select(vec4f(), softplus, isUnit);
  if (quad == 2u * network.quads) { value = vec4f(select(1.0 / (1.0 + safeExp(-z.x)), FIXED_GATE, FIXED_GATE >= 0.0)); }
  activations[row * ACTIVATION_ROW + network.tanh.input + quad] = value;
}

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let network = networkAt(id.y);
  let block = blockOf(id.x, network.first.outputQuads);
  if (block.row >= job.networkRows) { return; }

  let z = dense(network.first, block);
  activate(network, block.row, block.quad, z[0]);
  activate(network, block.row + 1u, block.quad, z[1]);
  activate(network, block.row + 2u, block.quad, z[2]);
  activate(network, block.row + 3u, block.quad, z[3]);
}
