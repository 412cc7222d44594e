export interface Adapter {
  name: string;
  software: boolean;
}

/** The device of TensorFlow.js's WebGPU backend. */
export interface Gpu extends Adapter {
  device: GPUDevice;
  /** Give back the buffers that TensorFlow.js keeps for reuse, and never trims. No tensor may be alive. */
  emptyPool(): void;
  /** Why the device can no longer be trusted. A lost device may return zeros, and throws nothing. */
  fault?: string;
}

/** Older browsers have no `info`, and say on the adapter itself whether it is a fallback. */
function describeAdapter(adapter: { info?: Partial<GPUAdapterInfo>; isFallbackAdapter?: boolean }): Adapter {
  const {
    vendor = "",
    architecture = "",
    description,
    isFallbackAdapter = adapter.isFallbackAdapter,
  } = adapter.info ?? {};
  const name = description || `${vendor} ${architecture}`.trim() || "unnamed adapter";
  const software = isFallbackAdapter || /swiftshader|llvmpipe|basic render/i.test(name);
  return { name: software ? `${name}, software` : name, software };
}

/** The browser's adapter, or why there is none. This loads and opens nothing. */
export async function findAdapter(): Promise<Adapter | string> {
  if (!globalThis.navigator?.gpu) {
    return globalThis.isSecureContext === false ? "WebGPU needs https" : "WebGPU is not available here";
  }
  const adapter = await navigator.gpu
    .requestAdapter({ powerPreference: "high-performance" })
    .catch(() => null);
  return adapter ? describeAdapter(adapter) : "the browser offers no WebGPU adapter";
}
