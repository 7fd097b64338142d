// In Node, the default import of CommonJS is all of `module.exports`, even if that has `__esModule`. An ES module that
// is converted to CommonJS heeds the mark, since it cannot tell other converted modules from real CommonJS. We can.
import type { CommonJsModule } from "../host/node_loader.ts";
import type { FileFacts } from "../resolve/types.ts";

export interface Interop {
  /** Calls `evaluate`, which runs the compiled code of `module`. */
  run(module: CommonJsModule, moduleType: FileFacts["moduleType"], evaluate: () => void): void;
}

export function createInterop(): Interop {
  const converted = new WeakSet<object>();
  /** In a cycle, a module is imported before it has finished. */
  const running = new Set<CommonJsModule>();

  function isMarkedCommonJs(exports: object): boolean {
    return Object.hasOwn(exports, "__esModule") && Reflect.get(exports, Symbol.toStringTag) !== "Module" &&
      !converted.has(exports) && ![...running].some((module) => module.exports === exports);
  }

  function asImported(exports: unknown): unknown {
    if (!isMarkedCommonJs(Object(exports))) return exports;
    const whole = { value: exports, enumerable: true };
    return Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(exports), default: whole });
  }

  return {
    run(module, moduleType, evaluate) {
      if (moduleType === "commonjs") return evaluate();
      if (moduleType === "module") {
        const require = module.require.bind(module);
        module.require = (specifier) => asImported(require(specifier));
      }
      running.add(module);
      try {
        evaluate();
        converted.add(Object(module.exports));
      } finally {
        running.delete(module);
      }
    },
  };
}
