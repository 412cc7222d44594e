// A frame that is sandboxed without allow-same-origin has an opaque origin. No worker starts there, and modules
// load only from a host that sends CORS headers. So this is a classic script, outside the bundle.
/* global window, document, location */

// No style sheet is sure to load there either, so the notice carries its own styles, in the browser's colours.
const NOTICE_STYLES = {
  main: `position: fixed; inset: 0; overflow: auto; padding: 20px; display: grid; gap: 16px;
    grid-template-columns: minmax(0, 30rem); justify-content: center; align-content: safe center;
    background: Canvas; color: CanvasText; font: 15px/1.45 system-ui, sans-serif`,
  h1: "margin: 0; font-size: 20px",
  a: `justify-self: start; padding: 9px 14px; border-radius: 8px;
    background: #2159d6; color: white; font-weight: 600; text-decoration: none`,
  label: "display: grid; gap: 6px",
  input: `min-width: 0; padding: 8px; border: 1px solid GrayText; border-radius: 8px;
    background: Field; color: FieldText; font: inherit`,
  p: "margin: 0; font-size: 13px; opacity: 0.75",
};

function noticeElement(tag, properties = {}) {
  const element = Object.assign(document.createElement(tag), properties);
  element.style.cssText = NOTICE_STYLES[tag];
  return element;
}

function showSandboxNotice() {
  // A tab has room for the whole app.
  const address = location.href.replace(/&embed=1(?=&|$)/, "").replace(/([#?])embed=1(&|$)/, "$1");
  const link = noticeElement("a", {
    href: address,
    target: "_blank",
    rel: "noreferrer",
    textContent: "Open it in a new tab",
  });
  const box = noticeElement("input", { value: address, readOnly: true, onfocus: () => box.select() });
  // A tab that inherited the sandbox from its opener would pass it on through a link.
  const framed = window.parent !== window;
  const label = noticeElement("label", {
    textContent: `${framed ? "If that does not work, copy" : "Copy"} this address into a new tab:`,
  });
  label.append(box);

  const notice = noticeElement("main");
  notice.append(
    noticeElement("h1", { textContent: `Backwave cannot run in this ${framed ? "frame" : "tab"}` }),
    ...(framed ? [link] : []),
    label,
    noticeElement("p", {
      textContent: "For the page’s author: add allow-same-origin to the frame’s sandbox attribute.",
    }),
  );
  document.getElementById("root").replaceChildren(notice);
}

// A page opened from a file has an opaque origin too, but no sandbox to blame.
if (window.origin === "null" && location.protocol !== "file:") {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", showSandboxNotice);
  else showSandboxNotice();
}
