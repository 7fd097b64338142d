const STYLE = `
:host { all: initial }
dialog {
  box-sizing: border-box; width: min(60rem, 100vw - 2rem); max-height: calc(100vh - 6rem); margin: 3rem auto;
  padding: 1.25rem 1.5rem; border: 0; border-top: 4px solid #f2555a; border-radius: 6px; outline: 0;
  background: #1b1b1f; color: #e6e6ea; font: 14px/1.5 system-ui, sans-serif; direction: ltr; color-scheme: dark;
}
dialog::backdrop { background: #000a }
h1 { margin: 0; font-size: 1rem }
h2 { margin: 1.25rem 0 0; color: #ff8589; font-size: 1em; overflow-wrap: anywhere }
h2, pre { font-family: ui-monospace, Menlo, Consolas, monospace }
pre { margin: 0.5rem 0 0; padding: 0.75rem 1rem; border-radius: 4px; background: #0f0f12; overflow-x: auto }
pre:empty { display: none }
p { margin: 1.25rem 0 0; color: #a0a0ab }
`;

/** Shows a failed build's errors over the page. They hold the user's source, so they only ever become text nodes. */
export const OVERLAY: string = `
let overlay = null;

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** Each error has a title and details. With none, the overlay goes. */
function showErrors(errors) {
  overlay?.remove();
  if (errors.length === 0) return;
  const dialog = element(
    "dialog",
    element("h1", "The build failed" + (errors.length > 1 ? " with " + errors.length + " errors" : "")),
    ...errors.flatMap(({ title, details }) => [element("h2", title), element("pre", details)]),
    element("p", "Save a fix and this goes away. Esc hides it."),
  );
  dialog.setAttribute("role", "alertdialog");
  overlay = element("bundler-error-overlay");
  const root = overlay.attachShadow({ mode: "open" });
  // A page's Content-Security-Policy may forbid a style element, but not this.
  root.adoptedStyleSheets = [new CSSStyleSheet()];
  root.adoptedStyleSheets[0].replaceSync(${JSON.stringify(STYLE)});
  root.append(dialog);
  (document.body ?? document.documentElement).append(overlay);
  dialog.showModal();
}
`;
