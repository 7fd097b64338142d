export { Duration } from "./duration.ts";
export { formatDuration } from "./format.ts";
