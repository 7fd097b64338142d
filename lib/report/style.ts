export const STYLE: string = String.raw`
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --panel: #fff; --text: #1b2330; --faint: #5d6878; --line: #dde1e7; --accent: #2457d6;
  --file: 84%; --folder: 93%; --saturation: 58%;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161c; --panel: #1a2029; --text: #e8ecf2; --faint: #9aa6b6; --line: #2d3642; --accent: #8fb0ff;
    --file: 31%; --folder: 19%; --saturation: 34%;
  }
}
* { box-sizing: border-box; margin: 0; }
body {
  display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 380px; height: 100vh;
  background: var(--page); color: var(--text); font: 14px/1.4 system-ui, sans-serif;
}
button, input { border: 0; background: none; color: inherit; font: inherit; }
button { cursor: pointer; }
p, small { color: var(--faint); }

header {
  grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; padding: 10px 16px;
  background: var(--panel); border-bottom: 1px solid var(--line);
}
h1 { font-size: 17px; }
#totals { flex: 1; white-space: nowrap; }
#search, #measures { border: 1px solid var(--line); border-radius: 7px; overflow: hidden; }
#search { width: 260px; padding: 6px 10px; background: var(--page); }
#measures button { padding: 6px 12px; }
#measures [aria-pressed=true] { background: var(--accent); color: var(--panel); }

main { display: flex; flex-direction: column; padding: 0 14px 14px; }
#trail { padding: 9px 2px; overflow: hidden; white-space: nowrap; }
#trail button { padding: 0; color: var(--accent); }
#trail button:last-child { color: inherit; font-weight: 600; }
#trail button + button::before { content: "\203a"; margin: 0 8px; color: var(--faint); }
#map { position: relative; flex: 1; }
.box {
  position: absolute; display: flex; flex-direction: column; overflow: hidden; cursor: pointer;
  border: 1px solid var(--page); border-radius: 4px; font-size: 12px; line-height: 16px;
  background: hsl(var(--hue) var(--saturation) var(--file));
}
.box.open { flex-direction: row; align-items: flex-start; background: hsl(var(--hue) var(--saturation) var(--folder)); cursor: zoom-in; }
.box.output.open { background: var(--line); }
.box > * { flex: none; max-width: 100%; padding: 0 5px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.box > b, .box.open > span { padding-top: 2px; }
.box.open > b { flex: 0 1 auto; }
.box.file > b { font-weight: 500; }
.box > span { opacity: .72; }
.box:hover { border-color: var(--text); }
.box.faded { background: var(--panel); color: var(--faint); opacity: .55; }
.box.selected { border: 2px solid var(--accent); }

aside { overflow: auto; background: var(--panel); border-left: 1px solid var(--line); }
section { padding: 14px 16px; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
h2 { margin-bottom: 6px; font-size: 12px; letter-spacing: .04em; text-transform: uppercase; color: var(--faint); }
h2.name { margin: 0; font-size: 16px; letter-spacing: 0; text-transform: none; color: inherit; }
h3 { margin-top: 8px; font-size: 14px; }
.figures { display: flex; gap: 28px; margin: 12px 0 16px; }
.figures * { display: block; }
.figures b { font-size: 18px; }
ol, ul { padding: 0; list-style: none; }
li button { display: flex; gap: 12px; width: 100%; padding: 3px 6px; border-radius: 5px; font-size: 13px; }
li button:hover { background: var(--page); }
/* Written right to left, a long path loses its start and keeps its file's name. */
li span { flex: 1; overflow: hidden; direction: rtl; text-align: left; text-overflow: ellipsis; white-space: nowrap; }
li small { font-size: inherit; font-variant-numeric: tabular-nums; white-space: nowrap; }
#chain li + li::before { content: "\2193  imports"; padding-left: 6px; font-size: 11px; color: var(--faint); }

@media (max-width: 860px) {
  body { grid-template: auto 70vh auto / minmax(0, 1fr); height: auto; }
}
`;
