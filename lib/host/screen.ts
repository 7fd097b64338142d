import type { Screen } from "../diagnostics/outcome.ts";
import { terminal, writeStderr } from "./terminal.ts";

export const STANDARD_ERROR: Screen = { describe: terminal, write: writeStderr };
