// Helpers for ES2015's classes, `super` and object literals. They use nothing newer than ES5 without asking for it first.

export const ES5_CLASS_HELPERS: Record<string, string> = {
  // Defines a function that takes its name from the key. `slot` is "value", "get" or "set".
  __define: `function (target, key, value, slot, isHidden) {
    var descriptor = { enumerable: !isHidden, configurable: true }, name = key = __propertyKey(key);
    if (typeof key === "symbol") name = (name = String(key).slice(7, -1)) && "[" + name + "]";
    if (slot === "value") descriptor.writable = true;
    else name = slot + " " + name;
    descriptor[slot] = __keepName(value, name);
    return Object.defineProperty(target, key, descriptor);
  }`,

  __fields: `function (target, entries) {
    entries.forEach(function (entry) {
      __field(target, entry[0], entry[1]);
    });
    return target;
  }`,

  __members: `function (target, entries) {
    entries.forEach(function (entry) {
      (entry[2] ? __define : __field)(target, entry[0], entry[1], entry[2]);
    });
    return target;
  }`,

  __methods: `function (target, literal) {
    Object.keys(literal || {}).forEach(function (key) {
      var descriptor = Object.getOwnPropertyDescriptor(literal, key);
      descriptor.enumerable = false;
      if (!descriptor.get) delete descriptor.get;
      if (!descriptor.set) delete descriptor.set;
      Object.defineProperty(target, key, descriptor);
    });
  }`,

  __class: `function (constructor, methods, staticMethods) {
    __methods(constructor.prototype, methods);
    __methods(constructor, staticMethods);
    return Object.defineProperty(constructor, "prototype", { writable: false });
  }`,

  __checkNew: `function (self, constructor) {
    if (!(self instanceof constructor)) throw new TypeError('A class needs "new"');
  }`,

  __newTarget: `function (self, constructor) {
    if (self instanceof constructor) return Object.getPrototypeOf(self).constructor;
  }`,

  // An engine that cannot change a prototype gets a copy of the properties, and a note of where they came from.
  __setPrototype: `function (object, prototype) {
    if (Object.setPrototypeOf) return Object.setPrototypeOf(object, prototype);
    Object.getOwnPropertyNames(prototype || {}).forEach(function (key) {
      if (!Object.getOwnPropertyDescriptor(object, key)) {
        Object.defineProperty(object, key, Object.getOwnPropertyDescriptor(prototype, key));
      }
    });
    return Object.defineProperty(object, "__proto__", { value: prototype });
  }`,

  __literalPrototype: `function (object, prototype) {
    return Object(prototype) === prototype || prototype === null ? __setPrototype(object, prototype) : object;
  }`,

  __prototypeOf: `function (object) {
    return !Object.setPrototypeOf && object.__proto__ || Object.getPrototypeOf(object);
  }`,

  __inherit: `function (constructor, base) {
    constructor.prototype = Object.create(base === null ? base : __checkFunction(base, "The base class").prototype, {
      constructor: { value: constructor, writable: true, configurable: true }
    });
    return base ? __setPrototype(constructor, base) : constructor;
  }`,

  // Some engines have a Reflect.construct that takes no third argument.
  __canConstruct: `/* @__PURE__ */ function () {
    try {
      return Reflect.construct(Object, [], Array) instanceof Array;
    } catch (error) {}
  }()`,

  __construct: `function (constructor, values) {
    return new (Function.bind.apply(constructor, [null].concat([].slice.call(values))))();
  }`,

  // A built-in makes its own object whatever "this" is, so without Reflect that object gets the prototype afterwards.
  __superCall: `function (self, constructor, values, earlier) {
    __checkNew(self, constructor);
    var base = __prototypeOf(constructor), prototype = Object.getPrototypeOf(self);
    var result = __canConstruct ? Reflect.construct(base, values, prototype.constructor) :
      /native code/.test(Function.toString.call(base)) ? __setPrototype(__construct(base, values), prototype) :
      base.apply(self, values);
    if (earlier) throw new ReferenceError("super() was called twice");
    return Object(result) === result ? result : self;
  }`,

  __checkThis: `function (self) {
    if (!self) throw new ReferenceError("super() has not been called");
    return self;
  }`,

  __constructed: `function (result, self) {
    return result === void 0 ? __checkThis(self) : __checkObject(result, "What the constructor returned");
  }`,

  __findProperty: `function (object, key) {
    for (var descriptor; object && !(descriptor = Object.getOwnPropertyDescriptor(object, key));) {
      object = __prototypeOf(object);
    }
    return descriptor;
  }`,

  __superGet: `function (home, self, key) {
    var base = __prototypeOf(home), descriptor = __findProperty(base, key);
    return descriptor && descriptor.get ? descriptor.get.call(self) : base[key];
  }`,

  __superProperty: `function (home, self, key, isSloppy) {
    var base = __prototypeOf(home);
    return {
      get value() {
        return __superGet(home, self, key = __propertyKey(key));
      },
      set value(value) {
        var descriptor = __findProperty(__checkObject(base, "super"), key = __propertyKey(key));
        if (descriptor && descriptor.set) return descriptor.set.call(self, value);
        var own = Object.getOwnPropertyDescriptor(self, key);
        if ((!descriptor || descriptor.writable) && (own ? own.writable : Object.isExtensible(self))) {
          if (own) self[key] = value;
          else __field(self, key, value);
        } else if (!isSloppy) throw new TypeError("Cannot set " + String(key));
      }
    };
  }`,

  __superDelete: `function () {
    throw new ReferenceError("A property of super cannot be deleted");
  }`,
};
