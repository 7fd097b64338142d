// Conversions between the colour spaces of CSS Color 4. All of them go through XYZ with the D65 white point.

export type Vector = readonly [number, number, number];
type Matrix = readonly [Vector, Vector, Vector];

export interface Space {
  toXyz(channels: Vector): Vector;
  fromXyz(xyz: Vector): Vector;
  /** Which channel is an angle, or -1. */
  readonly hue: number;
}

export function each(vector: Vector, change: (channel: number, index: number) => number): Vector {
  return [change(vector[0], 0), change(vector[1], 1), change(vector[2], 2)];
}

function multiply(matrix: Matrix, [x, y, z]: Vector): Vector {
  return each([x, y, z], (_, row) => matrix[row][0] * x + matrix[row][1] * y + matrix[row][2] * z);
}

function matrixOf(cell: (row: number, column: number) => number): Matrix {
  const line = (row: number): Vector => [cell(row, 0), cell(row, 1), cell(row, 2)];
  return [line(0), line(1), line(2)];
}

function invert(matrix: Matrix): Matrix {
  const at = (row: number, column: number) => matrix[row % 3][column % 3];
  const cofactor = (row: number, column: number) =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = matrix[0].reduce((sum, cell, column) => sum + cell * cofactor(0, column), 0);
  return matrixOf((row, column) => cofactor(column, row) / determinant);
}

function chromaticity(x: number, y: number): Vector {
  return [x / y, 1, (1 - x - y) / y];
}

const D65 = chromaticity(0.3127, 0.329);
const D50 = chromaticity(0.3457, 0.3585);

const XYZ: Space = { toXyz: (xyz) => xyz, fromXyz: (xyz) => xyz, hue: -1 };

/** A space that is another form of `base`. */
function derived(base: Space, toBase: (own: Vector) => Vector, fromBase: (base: Vector) => Vector, hue = -1): Space {
  return { toXyz: (own) => base.toXyz(toBase(own)), fromXyz: (xyz) => fromBase(base.fromXyz(xyz)), hue };
}

function linear(base: Space, toBase: Matrix): Space {
  const fromBase = invert(toBase);
  return derived(base, (own) => multiply(toBase, own), (other) => multiply(fromBase, other));
}

/** A linear RGB space, from the x and y of its red, green and blue. */
function primaries(base: Space, white: Vector, xs: Vector, ys: Vector): Space {
  const unscaled = matrixOf((row, column) => chromaticity(xs[column], ys[column])[row]);
  const scale = multiply(invert(unscaled), white);
  return linear(base, matrixOf((row, column) => unscaled[row][column] * scale[column]));
}

/** A space whose channels follow a curve, which is mirrored for negative values. */
function curved(base: Space, decode: (channel: number) => number, encode: (light: number) => number): Space {
  const mirrored = (curve: (value: number) => number) => (vector: Vector) =>
    each(vector, (value) => Math.sign(value) * curve(Math.abs(value)));
  return derived(base, mirrored(decode), mirrored(encode));
}

function withSrgbCurve(base: Space): Space {
  return curved(
    base,
    (channel) => channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4,
    (light) => light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055,
  );
}

export function normalizeHue(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

function polar(base: Space): Space {
  const radians = Math.PI / 180;
  return derived(
    base,
    ([lightness, chroma, hue]) => [lightness, chroma * Math.cos(hue * radians), chroma * Math.sin(hue * radians)],
    ([lightness, a, b]) => [lightness, Math.hypot(a, b), normalizeHue(Math.atan2(b, a) / radians)],
    2,
  );
}

/** The most saturated colour of a hue. */
function pureColor(hue: number): Vector {
  return each([0, 120, 240], (center) => {
    const distance = Math.abs(normalizeHue(hue - center + 180) - 180);
    return Math.min(1, Math.max(0, 2 - distance / 60));
  });
}

function hueOf([red, green, blue]: Vector): number {
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  if (range === 0) return 0;
  if (most === red) return normalizeHue(60 * (green - blue) / range);
  return most === green ? 120 + 60 * (blue - red) / range : 240 + 60 * (red - green) / range;
}

function hslToRgb([hue, saturation, lightness]: Vector): Vector {
  const range = 2 * saturation * Math.min(lightness, 1 - lightness);
  return each(pureColor(hue), (channel) => lightness + range * (channel - 0.5));
}

function rgbToHsl(rgb: Vector): Vector {
  const most = Math.max(rgb[0], rgb[1], rgb[2]);
  const lightness = (most + Math.min(rgb[0], rgb[1], rgb[2])) / 2;
  const room = Math.min(lightness, 1 - lightness);
  return [hueOf(rgb), Math.abs(room) < 1e-9 ? 0 : (most - lightness) / room, lightness];
}

function hwbToRgb([hue, white, black]: Vector): Vector {
  return each(
    pureColor(hue),
    (pure) => white + black >= 1 ? white / (white + black) : white + pure * (1 - white - black),
  );
}

function rgbToHwb(rgb: Vector): Vector {
  return [hueOf(rgb), Math.min(rgb[0], rgb[1], rgb[2]), 1 - Math.max(rgb[0], rgb[1], rgb[2])];
}

/** Lab follows a cube root, which turns into a straight line below this. */
const LAB_KNEE = 6 / 29;

function labToXyz([lightness, a, b]: Vector): Vector {
  const y = (lightness + 16) / 116;
  return each(
    [y + a / 500, y, y - b / 200],
    (root, index) => D50[index] * (root > LAB_KNEE ? root ** 3 : 3 * LAB_KNEE ** 2 * (root - 4 / 29)),
  );
}

function xyzToLab(xyz: Vector): Vector {
  const [x, y, z] = each(xyz, (value, index) => {
    const ratio = value / D50[index];
    return ratio > LAB_KNEE ** 3 ? Math.cbrt(ratio) : ratio / (3 * LAB_KNEE ** 2) + 4 / 29;
  });
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

const XYZ_D50 = linear(XYZ, [
  [0.955473421488075, -0.02309845494876471, 0.06325924320057072],
  [-0.0283697093338637, 1.0099953980813041, 0.021041441191917323],
  [0.012314014864481998, -0.020507649298898964, 1.330365926242124],
]);
const CONES = linear(XYZ, [
  [1.2268798758459243, -0.5578149944602171, 0.2813910456659647],
  [-0.0405757452148008, 1.112286803280317, -0.0717110580655164],
  [-0.0763729366746601, -0.4214933324022432, 1.5869240198367816],
]);
const OKLAB = linear(curved(CONES, (root) => root ** 3, Math.cbrt), [
  [1, 0.3963377773761749, 0.2158037573099136],
  [1, -0.1055613458156586, -0.0638541728258133],
  [1, -0.0894841775298119, -1.2914855480194092],
]);
const LAB = derived(XYZ_D50, labToXyz, xyzToLab);
const SRGB_LINEAR = primaries(XYZ, D65, [0.64, 0.3, 0.15], [0.33, 0.6, 0.06]);
const SRGB = withSrgbCurve(SRGB_LINEAR);

export const SPACES = {
  "a98-rgb": curved(
    primaries(XYZ, D65, [0.64, 0.21, 0.15], [0.33, 0.71, 0.06]),
    (channel) => channel ** (563 / 256),
    (light) => light ** (256 / 563),
  ),
  "display-p3": withSrgbCurve(primaries(XYZ, D65, [0.68, 0.265, 0.15], [0.32, 0.69, 0.06])),
  "hsl": derived(SRGB, hslToRgb, rgbToHsl, 0),
  "hwb": derived(SRGB, hwbToRgb, rgbToHwb, 0),
  "lab": LAB,
  "lch": polar(LAB),
  "oklab": OKLAB,
  "oklch": polar(OKLAB),
  "prophoto-rgb": curved(
    primaries(XYZ_D50, D50, [0.734699, 0.159597, 0.036598], [0.265301, 0.840403, 0.000105]),
    (channel) => channel <= 1 / 32 ? channel / 16 : channel ** 1.8,
    (light) => light <= 1 / 512 ? light * 16 : light ** (1 / 1.8),
  ),
  "rec2020": curved(
    primaries(XYZ, D65, [0.708, 0.17, 0.131], [0.292, 0.797, 0.046]),
    (channel) => channel < 0.0812429 ? channel / 4.5 : ((channel + 0.0992968) / 1.0992968) ** (1 / 0.45),
    (light) => light < 0.018054 ? light * 4.5 : 1.0992968 * light ** 0.45 - 0.0992968,
  ),
  "srgb": SRGB,
  "srgb-linear": SRGB_LINEAR,
  "xyz": XYZ,
  "xyz-d50": XYZ_D50,
  "xyz-d65": XYZ,
} as const;

export type SpaceName = keyof typeof SPACES;

export function isSpaceName(name: string): name is SpaceName {
  return Object.hasOwn(SPACES, name);
}

export function convert(channels: Vector, from: SpaceName, to: SpaceName): Vector {
  if (from === to) return channels;
  // Going straight keeps halves exact, so that they round as they do in a browser.
  if (to === "srgb" && from === "hsl") return hslToRgb(channels);
  if (to === "srgb" && from === "hwb") return hwbToRgb(channels);
  if (from === "srgb" && to === "hsl") return rgbToHsl(channels);
  if (from === "srgb" && to === "hwb") return rgbToHwb(channels);
  return SPACES[to].fromXyz(SPACES[from].toXyz(channels));
}
