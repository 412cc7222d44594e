// The numbers that change from pass to pass, as a uniform struct. One table gives its WGSL and its bytes.

const FIELDS = {
  /** The pass: its random key, and its points first … first + count − 1 of the batch. */
  key: "u32",
  first: "u32",
  count: "u32",
  batch: "u32",
  /** Rows for each copy of x. The `live` copies come first, and then the target's. */
  stride: "u32",
  copies: "u32",
  live: "u32",
  targetFrom: "u32",
  quadrature: "u32",
  /** Is this the first fit, and not a time step? */
  fit: "u32",
  /** The rows that go through a network: all of them, unless the target is G. */
  networkRows: "u32",
  /** The weight gradient is summed over `slices` runs of rows in parallel. */
  slices: "u32",
  sliceRows: "u32",
  /** Is this the batch's last pass? Then Adam updates, and the loss goes into this slot. */
  update: "u32",
  lossSlot: "u32",
  t: "f32",
  dt: "f32",
  laterShare: "f32",
  sigma: "f32",
  spread: "f32",
  rate: "f32",
  epsilon: "f32",
} as const;

export type Job = Record<keyof typeof FIELDS, number>;

/** The default alignment of a uniform buffer's dynamic offset. */
export const JOB_BYTES = 256;

export const JOB_STRUCT = `struct Job { ${Object.entries(FIELDS)
  .map(([name, type]) => `${name}: ${type}`)
  .join(", ")} }`;

export function packJobs(jobs: Job[]): ArrayBuffer {
  const bytes = new ArrayBuffer(jobs.length * JOB_BYTES);
  const views = { u32: new Uint32Array(bytes), f32: new Float32Array(bytes) };
  jobs.forEach((job, n) => {
    Object.entries(FIELDS).forEach(([name, type], k) => {
      views[type][(n * JOB_BYTES) / 4 + k] = job[name as keyof Job];
    });
  });
  return bytes;
}
