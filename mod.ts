export { analyzeMetafile, analyzeMetafileSync } from "./lib/api/analyze.ts";
export { build } from "./lib/api/build.ts";
export { formatMessages, formatMessagesSync } from "./lib/api/messages.ts";
export { transform } from "./lib/api/transform.ts";
export { transformSync } from "./lib/api/transform_sync.ts";
