// The generator of numerics/random.ts, draw for draw.

fn hash(seed: u32) -> u32 {
  var x = (seed ^ (seed >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}

fn subKey(key: u32, n: u32) -> u32 { return hash(key + (n + 1u) * 0x9e3779b9u); }
fn toUnit(bits: u32) -> f32 { return (f32(bits >> 9u) + 0.5) / 8388608.0; }
fn draw(key: u32, n: u32) -> f32 { return toUnit(subKey(key, n)); }

fn latticeDraws(key: u32, p: u32) -> vec2f {
  return vec2f(toUnit(subKey(key, 0u) + p * 0xc13fa9a9u), toUnit(subKey(key, 1u) + p * 0x91e10da5u));
}

// Box and Muller: two independent N(0, 1) from two uniform draws.
fn normals(draws: vec2f) -> vec2f {
  return sqrt(max(-2.0 * log(draws.x), 0.0)) * vec2f(sineOfTurns(draws.y - 0.25), sineOfTurns(draws.y - 0.5));
}
