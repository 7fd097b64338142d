/** For `experimentalDecorators` and `emitDecoratorMetadata`. */
export const TYPESCRIPT_HELPERS: Readonly<Record<string, string>> = {
  // Decorators apply from the last to the first. Each may give a replacement, and a falsy one is skipped.
  __decorateClass: `function (decorators, value) {
    for (var index = decorators.length; index-- > 0;) {
      if (decorators[index]) value = (0, decorators[index])(value) || value;
    }
    return value;
  }`,
  // A field has no descriptor, but gets one if a decorator gives it.
  __decorateMember: `function (decorators, target, key, hasDescriptor) {
    var descriptor = hasDescriptor ? Object.getOwnPropertyDescriptor(target, key) : void 0;
    for (var index = decorators.length; index-- > 0;) {
      if (decorators[index]) descriptor = (0, decorators[index])(target, key, descriptor) || descriptor;
    }
    if (descriptor) Object.defineProperty(target, key, descriptor);
  }`,
  __decorateParameter: `function (position, decorator) {
    return function (target, key) { decorator(target, key, position); };
  }`,
  // `Reflect.metadata` comes from a package. Without it, nothing is recorded.
  __metadata: `function (key, value) {
    return typeof Reflect === "object" && typeof Reflect.metadata === "function" && Reflect.metadata(key, value);
  }`,
  __designType: `function (value) {
    return typeof value === "function" ? value : Object;
  }`,
};
