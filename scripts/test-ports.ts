/** Where the browser tests find the app and the kernels' harness. TEST_PORT moves both, for a second checkout. */
export const APP_PORT = Number(process.env.TEST_PORT ?? 4180);
export const HARNESS_PORT = APP_PORT + 1;
