// The part of the service worker that concerns tabs which are open while one release takes over from another.
/* global self, caches, URL */

const EARLIER_FILES = `backwave-earlier-files-${self.registration.scope}`;
/** An empty cache, which exists once the release in charge is one whose pages update themselves. */
const SELF_UPDATING = `backwave-self-updating-${self.registration.scope}`;
/** Releases up to this version of the format never ask a waiting service worker to take over. */
const LAST_PASSIVE_VERSION = 2;

/** Workbox is about to delete these, and a tab that stays open may yet need one. */
async function keepEarlierFiles() {
  await caches.delete(EARLIER_FILES);
  const kept = await caches.open(EARLIER_FILES);
  for (const name of await caches.keys()) {
    if (!name.includes("-precache-") || !name.endsWith(self.registration.scope)) continue;
    const cache = await caches.open(name);
    const copy = async (request) => kept.put(request, await cache.match(request));
    await Promise.all((await cache.keys()).map(copy));
  }
}

function versionOfLink(address) {
  return Number(/(?:[#?&;]|%23|%26)v(?:ersion)?(?:=|%3D)(\d+)/i.exec(address)?.[1] ?? 0);
}

/** Open the link again. An address that differed in nothing but its fragment would not load the page. */
function reopen(tab) {
  const address = new URL(tab.url);
  address.search += `${address.search ? "&" : ""}updated`;
  tab.navigate(address.href).catch(() => {});
}

async function install() {
  if (!self.registration.active) return caches.open(SELF_UPDATING);
  // With no room for a copy, an open tab that misses a file offers to reload.
  await keepEarlierFiles().catch(() => {});
  if (!(await caches.has(SELF_UPDATING))) void self.skipWaiting();
}

async function activate() {
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.length === 0) await caches.delete(EARLIER_FILES);
  if (await caches.has(SELF_UPDATING)) return;
  await caches.open(SELF_UPDATING);
  // Only a tab in view that could not read its link is reloaded. Its request waits for this function to end.
  for (const tab of tabs)
    if (tab.visibilityState === "visible" && versionOfLink(tab.url) > LAST_PASSIVE_VERSION) reopen(tab);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
