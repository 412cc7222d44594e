/** The compiled kernels, in base 64. scripts/build-kernels.js writes binary.js from assembly/. */
export const BINARY: string;
