// Helpers for lowered operators, literals and patterns, and for `keepNames`.

export const EXPRESSION_HELPERS: Record<string, string> = {
  // A class's own static `name` is writable or a getter, and is left alone.
  __keepName: `function (target, name) {
    var own = Object.getOwnPropertyDescriptor(target, "name");
    if (!own || own.writable === false && own.configurable) {
      Object.defineProperty(target, "name", { value: name, configurable: true });
    }
    return target;
  }`,

  // What `rewriteRelativeImportExtensions` does to a path that is known only at run time.
  __outputPath: `function (path) {
    if (typeof path !== "string" || !/^[.][.]?[/]/.test(path)) return path;
    if (/[.]d[.](?:[cm]ts|(?:[^/]*[.])?ts)$/.test(path)) return path;
    return path.replace(/[.](?:([cm]?)ts|tsx)$/, ".$1js");
  }`,

  // Negating twice converts to a number or a bigint, as the operator does. Math.pow throws on one of each.
  __pow: `function (base, exponent) {
    base = -(-base);
    exponent = -(-exponent);
    if (typeof base === "number" || typeof exponent === "number") return Math.pow(base, exponent);
    if (exponent < 0) throw new RangeError("A bigint cannot have a negative exponent");
    for (var result = BigInt(1), two = BigInt(2); exponent; exponent /= two) {
      if (exponent % two) result *= base;
      if (exponent > 1) base *= base;
    }
    return result;
  }`,

  __propertyKey: `function (value) {
    if (typeof value === "string" || typeof value === "symbol") return value;
    var holder = Object.create(null);
    holder[value] = 0;
    for (value in holder) return value;
    return Object.getOwnPropertySymbols(holder)[0];
  }`,

  __ownKeys: `function (object) {
    if (typeof Reflect === "object" && Reflect.ownKeys) return Reflect.ownKeys(object);
    var names = Object.getOwnPropertyNames(object);
    return Object.getOwnPropertySymbols ? names.concat(Object.getOwnPropertySymbols(object)) : names;
  }`,

  __field: `function (target, key, value) {
    Object.defineProperty(target, key, { value: value, writable: true, enumerable: true, configurable: true });
  }`,

  // The target is a new plain object, so assigning is the same as defining unless the key is already in sight.
  __spread: `function (target, source, skipped) {
    source = Object(source);
    for (var keys = __ownKeys(source), index = 0; index < keys.length; index++) {
      var key = keys[index];
      if (skipped && skipped.indexOf(key) >= 0 || !Object.prototype.propertyIsEnumerable.call(source, key)) continue;
      if (key in target) __field(target, key, source[key]);
      else target[key] = source[key];
    }
    return target;
  }`,

  // The literal stays the home of its methods, so it needs the prototype in which their `super` is to look.
  __spreadLiteral: `function (target, literal, setsPrototype) {
    var from = Object.getPrototypeOf(literal), to = Object.getPrototypeOf(target);
    if (from !== to) Object.setPrototypeOf(setsPrototype ? target : literal, setsPrototype ? from : to);
    for (var keys = __ownKeys(literal), index = 0; index < keys.length; index++) {
      var descriptor = Object.getOwnPropertyDescriptor(literal, keys[index]);
      if (descriptor.get || descriptor.set) {
        if (!descriptor.get) delete descriptor.get;
        if (!descriptor.set) delete descriptor.set;
      }
      Object.defineProperty(target, keys[index], descriptor);
    }
    return target;
  }`,

  // The target may get another prototype later, so the literal's own passes each use of `super` on to that of the time.
  __spreadMethods: `function (target, literal, setsPrototype) {
    __spreadLiteral(target, literal, setsPrototype);
    if (typeof Proxy !== "function") return target;
    Object.setPrototypeOf(literal, new Proxy({}, {
      get: function (unused, key, receiver) {
        return Reflect.get(Object.getPrototypeOf(target), key, receiver);
      },
      set: function (unused, key, value, receiver) {
        return Reflect.set(Object.getPrototypeOf(target), key, value, receiver);
      }
    }));
    return target;
  }`,

  __objectRest: `function (source, taken) {
    if (source === null || source === void 0) throw new TypeError("Cannot destructure " + source);
    return __spread({}, source, taken);
  }`,

  __templateStrings: `function (cooked, raw) {
    return Object.freeze(Object.defineProperty(cooked, "raw", { value: Object.freeze(raw || cooked.slice()) }));
  }`,

  __requiredNamespace: `function (exported) {
    if (exported && exported.__esModule) return exported;
    var namespace = Object(exported) === exported ? __spread({}, exported) : {};
    __field(namespace, "default", exported);
    return namespace;
  }`,

  // Engines without a well-known symbol get the stand-in that polyfills and other compilers use.
  __wellKnown: `function (name) {
    return Symbol[name] || Symbol.for("Symbol." + name);
  }`,

  __checkObject: `function (value, what) {
    if (Object(value) !== value) throw new TypeError(what + " is not an object");
    return value;
  }`,

  __checkFunction: `function (value, what) {
    if (typeof value !== "function") throw new TypeError(what + " is not a function");
    return value;
  }`,
};
