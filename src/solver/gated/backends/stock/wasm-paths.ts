// In Node the backend finds its own binaries. For the browser, Vite puts wasm-paths.browser.ts in this file's place.
import "@tensorflow/tfjs-backend-wasm";
