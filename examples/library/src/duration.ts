import { createElement } from "react";
import { formatDuration } from "./format.ts";

export function Duration({ seconds }: { seconds: number }) {
  return createElement("time", { dateTime: `PT${seconds}S` }, formatDuration(seconds));
}
