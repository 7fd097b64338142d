import { OVERLAY } from "./overlay.ts";
import { RUNTIME_PLACE } from "./runtime.ts";

/** The script that the server adds to each page. Its URL says which version of the build the page is from. */
export const CLIENT: string = `${OVERLAY}
const RETRY_DELAY = 300;
let version = new URL(import.meta.url).searchParams.get("version");
let events = null;
/** Updates wait for the page's own scripts, and then for each other. */
let queue = new Promise((ready) => {
  if (document.readyState === "complete") ready();
  document.addEventListener("DOMContentLoaded", ready);
  addEventListener("load", ready);
});

function reload(reason) {
  events?.close();
  if (${RUNTIME_PLACE}) ${RUNTIME_PLACE}.reload(reason);
  else location.reload();
}

/** The old link stays until the new one has loaded, so the page is never without its styles. */
function swapStylesheet(link, stamp) {
  const url = new URL(link.href);
  url.searchParams.set("hot", stamp);
  const next = Object.assign(link.cloneNode(), { href: url.href });
  next.removeAttribute("integrity");
  return new Promise((done) => {
    next.onload = () => done(link.remove());
    next.onerror = () => done(next.remove());
    link.after(next);
  });
}

async function apply({ version, reloadFor, stylesheets, script, removed }) {
  if (reloadFor !== null) return reload(reloadFor + " has changed");
  const links = [...document.querySelectorAll('link[rel~="stylesheet" i][href]')].filter(({ href }) =>
    stylesheets.some((path) => href.split(/[?#]/)[0] === new URL(path, location.origin).href)
  );
  const swaps = links.map((link) => swapStylesheet(link, version));
  if (script !== null) await ${RUNTIME_PLACE}?.update((await import(script)).default, removed);
  await Promise.all(swaps);
}

function receive({ errors, update }) {
  showErrors(errors);
  if (errors.length > 0) ${RUNTIME_PLACE}?.emit("vite:error", { type: "error", err: { message: errors[0].title } });
  if (update === null) return;
  version = update.version;
  queue = queue.then(() => apply(update)).catch((error) => reload("the update failed: " + error));
}

/** A browser has few connections to a server, so a hidden tab gives up its own, and catches up when it is shown. */
function connect() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL("events?version=" + encodeURIComponent(version), import.meta.url));
  events.onmessage = ({ data }) => receive(JSON.parse(data));
  events.onerror = () => {
    events.close();
    setTimeout(connect, RETRY_DELAY);
  };
}

document.addEventListener("visibilitychange", connect);
connect();
`;
