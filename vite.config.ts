import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { licenceNotices } from "./scripts/licence-notices.ts";
import "./scripts/build-kernels.js";

export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // Plotly sets a few style attributes. It works without them, but complains.
  "style-src-attr 'unsafe-inline'",
  // Plotly draws heat maps, and exports, through images that it makes itself.
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
].join("; ");

/** The policy goes into the page itself, since a static host may offer no headers. */
const staticHosting: Plugin = {
  name: "static-hosting",
  apply: "build",
  enforce: "post",
  transformIndexHtml: () => [
    // Before the policy, since in WebKit its 'self' matches nothing once the origin is opaque.
    { tag: "script", attrs: { async: true, src: "./sandbox-notice.js" }, injectTo: "head-prepend" },
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: CONTENT_SECURITY_POLICY },
      injectTo: "head-prepend",
    },
  ],
  generateBundle(_, bundle) {
    // A link whose "#" became "%23" asks for a path that is not there, and the app can still read it.
    const page = bundle["index.html"];
    if (page?.type === "asset") this.emitFile({ type: "asset", fileName: "404.html", source: page.source });
  },
};

// The service worker is built apart, from Workbox.
const notices = licenceNotices([
  "workbox-core",
  "workbox-precaching",
  "workbox-routing",
  "workbox-strategies",
]);

export default defineConfig({
  // Relative paths, so that the build works from any folder of a static host.
  base: "./",
  plugins: [
    react(),
    staticHosting,
    notices.write,
    VitePWA({
      injectRegister: false,
      manifest: {
        name: "Backwave",
        short_name: "Backwave",
        theme_color: "#2159d6",
        icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
      },
      workbox: {
        globPatterns: ["**/*.{html,js,css,wasm,woff2}"],
        maximumFileSizeToCacheInBytes: 2 ** 22,
        navigateFallbackAllowlist: [/\/(index\.html)?($|\?|%23)/],
        importScripts: ["take-over.js"],
        // A file that is not this release's may be one that take-over.js kept for a tab of the release before.
        runtimeCaching: [
          {
            urlPattern: /\/assets\//,
            handler: async ({ request }) =>
              (await caches.match(request.url, { ignoreVary: true })) ?? fetch(request),
          },
        ],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  // Plotly's modules expect Node's name for it.
  define: { global: "globalThis" },
  resolve: { alias: [{ find: /^\.\/wasm-paths\.ts$/, replacement: "./wasm-paths.browser.ts" }] },
  worker: {
    format: "es",
    plugins: () => [notices.collect()],
    // The exact fit is loaded lazily like every solver, though the worker's error budget imports it anyway.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
  build: {
    outDir: "dist/app",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    modulePreload: { polyfill: false },
  },
});
