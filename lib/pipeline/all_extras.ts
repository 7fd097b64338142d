import { css } from "../css/engine.ts";
import { parseInputMap } from "../sourcemap/input_map.ts";
import type { Extras } from "./extras.ts";

export const ALL_EXTRAS: Extras = { css, parseInputMap };
