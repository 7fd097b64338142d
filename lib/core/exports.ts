// What the package's two main entries both export.
export type * from "../ast/nodes.ts";
export type { Visitor } from "../ast/walk.ts";
export type { Location, Message, Note, PartialMessage, PartialNote } from "../diagnostics/messages.ts";
export type { Failure as BuildFailure, Failure as TransformFailure, Outcome } from "../diagnostics/outcome.ts";
export type * from "../options/types.ts";
export type { PrintResult } from "../pipeline/text.ts";
export type { TransformResult } from "../pipeline/transform.ts";
export { type Draft, edit, rewrite, type Rewritten, walk, type Written } from "./editing.ts";
export { type Chunk, link, type LinkOptions, type LinkResult, print } from "./linking.ts";
export type { Binding } from "./questions.ts";
export type { Snapshot } from "./snapshot.ts";
export { lower, mangle, parse, type StageOptions } from "./stages.ts";
