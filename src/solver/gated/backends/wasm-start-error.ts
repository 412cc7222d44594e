/** TensorFlow.js does not say why. Most often the binary could not be fetched. */
export class WasmStartError extends Error {
  constructor() {
    super("WebAssembly could not be started");
  }
}
