// x = a point of the region + N(0, ν t I), and its copies x ± δ₁, x ± δ₂, as in sample.ts.
// A thread for each coordinate of each point.

// A coordinate brought back into [−half, half], and −1 if it was reflected an odd number of times.
fn fold(x: f32, half: f32) -> vec2f {
  if (!(WRAPS || REFLECTS) || abs(x) <= half) { return vec2f(x, 1.0); }
  let crossings = floor((x + half) / (2.0 * half));
  let flip = select(1.0, -1.0, REFLECTS && (i32(crossings) & 1) == 1);
  return vec2f(flip * (x - 2.0 * half * crossings), flip);
}

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let p = id.x / DIMENSION;
  let k = id.x % DIMENSION;
  if (p >= job.stride) { return; }

  let n = job.first + p;
  let pointKey = subKey(job.key, n);
  let place = subKey(pointKey, 0u);
  let noise = subKey(pointKey, 1u);
  let along = (f32(n) + draw(place, 0u)) / f32(job.batch);
  let share = select(along, draw(place, k), IS_BOX && k > 0u);
  let lattice = latticeDraws(subKey(job.key, 0xffffffffu), n);
  let pair = normals(select(vec2f(draw(noise, 4u * k), draw(noise, 4u * k + 1u)), lattice, DIMENSION == 1u));
  let second = normals(vec2f(draw(noise, 4u * k + 2u), draw(noise, 4u * k + 3u))).x;

  let end = ends[(n % END_COUNT) * DIMENSION + k];
  let x = end * (2.0 * share - 1.0) + job.spread * pair.x;
  let delta = job.sigma * vec2f(select(pair.y, sqrt(3.0), job.quadrature == 1u), second);
  activations[p * ACTIVATION_ROW + DELTA + k] = delta.x;

  for (var copy = 0u; copy < job.copies; copy++) {
    let step = select(delta.x, delta.y, copy > 2u) * select(-1.0, 1.0, copy % 2u == 1u);
    let folded = fold(select(x + step, x, copy == 0u), end);
    if (copy < job.live) { activations[liveRow(copy, p) * ACTIVATION_ROW + k] = folded.x; }
    if (copy >= job.targetFrom) {
      let at = targetRow(copy, p) * ACTIVATION_ROW + k;
      activations[at] = folded.x;
      if (REFLECTS) { activations[at + DELTA] = folded.y; }
    }
  }
}
