// Real stylesheets, for the tests and the benchmark.
import fs from "node:fs";
import { compile } from "tailwindcss";

const read = (path) => fs.readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
const list = (text) => text.trim().split(/\s+/);
const combine = (starts, ends, joint = "-") =>
  list(starts).flatMap((start) => list(ends).map((end) => start + joint + end));

const COLORS = combine("red amber lime teal sky indigo fuchsia slate", "50 200 500 700 950").join(" ");

const UTILITIES = [
  ...combine("bg text border ring shadow from via to decoration outline fill divide", `${COLORS} black/50 sky-500/25`),
  ...combine(
    "p px py pt m mx -mt mb gap space-x space-y inset top -left w h size translate-x",
    "0 px 0.5 1 2 4 8 16 64",
  ),
  ...combine("w h basis -translate-y", "1/2 1/3 5/12 full"),
  ...combine("rounded rounded-t text shadow blur drop-shadow max-w backdrop-blur", "xs sm md lg xl 2xl"),
  ...combine("rotate scale skew-x opacity duration brightness hue-rotate", "0 45 75 150"),
  ...combine("grid-cols col-span order z border ring line-clamp columns leading", "1 2 4 12"),
  ...combine("font", "sans serif mono thin normal bold"),
  ...list(`
    flex grid hidden inline-block contents absolute relative sticky flex-1 flex-col items-center justify-between truncate
    sr-only italic underline uppercase antialiased transition transition-colors ease-in-out select-none appearance-none
    aspect-video bg-linear-to-r bg-radial bg-conic bg-clip-text mask-b-from-50% container @container divide-y
    rounded-full tracking-tight tabular-nums bg-[#1da1f2] w-[calc(100%-2rem)] grid-cols-[1fr_2fr] text-[rgb(0_0_0/0.5)]
  `),
];

const VARIED =
  "flex hidden p-4 mx-2 text-lg font-bold bg-sky-500 text-black/50 grid-cols-2 shadow-lg rounded-xl underline";
const VARIANTS = `
  sm md lg xl max-md @sm dark hover focus first last odd even before after placeholder disabled group-hover peer-checked
  has-[span] not-first * aria-busy data-[open] supports-[display:grid] motion-safe print md:hover dark:lg:first
`;

/** The classes that {@link tailwindCss} has rules for. */
export const TAILWIND_CLASSES = [...UTILITIES, ...combine(VARIANTS, VARIED, ":")];

/** What Tailwind writes for a large site, before any minifier has seen it. */
export async function tailwindCss() {
  const compiler = await compile(read("tailwindcss/index.css"));
  return compiler.build(TAILWIND_CLASSES);
}

export function picoCss() {
  return read("@picocss/pico/css/pico.css");
}
