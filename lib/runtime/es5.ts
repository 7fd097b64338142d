// The helpers that only targets without all of ES2015 load. One with the name of a common helper takes its place.
import { ES5_CLASS_HELPERS } from "./es5_classes.ts";
import { ES5_ITERATION_HELPERS } from "./es5_iteration.ts";

export const ES5_HELPERS: Record<string, string> = {
  ...ES5_CLASS_HELPERS,
  ...ES5_ITERATION_HELPERS,

  __wellKnown: `function (name) {
    return typeof Symbol === "function" ? Symbol[name] || Symbol.for("Symbol." + name) : "@@" + name;
  }`,

  __or: `function (value, fallback) {
    return value === void 0 ? fallback : value;
  }`,

  __deadZone: `function (name) {
    throw new ReferenceError(name + " is used before its declaration");
  }`,

  // What stands for a constant where it is assigned to.
  __constant: `function (current) {
    return {
      get value() {
        return current;
      },
      set value(value) {
        throw new TypeError("A constant cannot be assigned to");
      }
    };
  }`,
};
