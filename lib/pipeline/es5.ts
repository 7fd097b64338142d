// All that only a target without parts of ES2015 needs.
import { impliedLacks } from "../lower/es2015/implied.ts";
import { lowerEs2015 } from "../lower/es2015/passes.ts";
import { ES5_HELPERS } from "../runtime/es5.ts";
import type { Es5 } from "./extras.ts";

export const es5: Es5 = { impliedLacks, lowerEs2015, helpers: ES5_HELPERS };
