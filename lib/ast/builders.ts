// Use as `import * as b from "./builders.ts"`. Every node is made here, so that each type has one object shape.
// A builder takes the node's parts, then `start` and `end`, then the fields that are rarely set.
export { NOWHERE } from "./nodes/base.ts";
export * from "./builders/expressions.ts";
export * from "./builders/patterns.ts";
export * from "./builders/statements.ts";
export * from "./builders/classes.ts";
export * from "./builders/modules.ts";
export * from "./builders/jsx.ts";
export * from "./builders/typescript.ts";
export * from "./builders/shortcuts.ts";
