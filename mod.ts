export { transform } from "./lib/api/transform.ts";
export { transformSync } from "./lib/api/transform_sync.ts";
