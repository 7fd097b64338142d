import { css } from "../css/engine.ts";
import { lower } from "../lower/lower.ts";
import { mangle } from "../mangle/mangle.ts";
import { parseInputMap } from "../sourcemap/input_map.ts";
import { detectExports } from "./commonjs_exports.ts";
import { es5 } from "./es5.ts";
import type { Extras } from "./extras.ts";
import { compileObject } from "./object.ts";
import { loadWasm } from "./wasm/load.ts";

export const ALL_EXTRAS: Extras = { lower, es5, mangle, css, compileObject, parseInputMap, loadWasm, detectExports };
