/** For enums, `experimentalDecorators` and `emitDecoratorMetadata`. */
export const TYPESCRIPT_HELPERS: Readonly<Record<string, string>> = {
  __reverseEntry: `function (object, value, name) {
    if (typeof value !== "string") object[value] = name;
  }`,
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
  // An import may also be an enum, which shows in its entries, or a member of one.
  __importedType: `function (value) {
    if (typeof value === "function") return value;
    var isPlain = Object(value) === value && Object.getPrototypeOf(value) === Object.prototype;
    var entries = isPlain ? value : { member: value }, found;
    for (var keys = Object.keys(entries), index = 0; index < keys.length; index++) {
      var entry = Object.getOwnPropertyDescriptor(entries, keys[index]).value, kind = typeof entry;
      if (kind === "string" && typeof entries[entry] === "number" && String(entries[entry]) === keys[index]) continue;
      var type = kind === "string" ? String : kind === "number" && (!isPlain || entry in entries) ? Number : Object;
      found = found && found !== type ? Object : type;
    }
    return found || Object;
  }`,
};
