// Helpers for lowered fields, private names and decorators.

/** The key of the static method that holds a lowered class's static fields and blocks until it has run. */
export const INITIALIZER_KEY = "@@initialize";

export const CLASS_HELPERS: Record<string, string> = {
  __initializeClass: `function (value, name, privateMethods, decorations) {
    var initializer = __takeProperty(value, "${INITIALIZER_KEY}");
    if (typeof name === "string") __keepName(value, name);
    else if (decorations) name = value.name;
    if (privateMethods) {
      privateMethods.forEach(function (method) {
        method.descriptor = __takeProperty(method.isStatic ? value : value.prototype, method.key);
      });
    }
    if (decorations) value = decorations.apply(value, name);
    if (initializer) initializer.value.call(value);
    return value;
  }`,

  __takeProperty: `function (object, key) {
    var descriptor = Object.getOwnPropertyDescriptor(object, key);
    delete object[key];
    return descriptor;
  }`,

  __privateMethod: `function (brand, key, isStatic) {
    return {
      key: key,
      isStatic: isStatic,
      descriptor: null,
      has: function (object) {
        return brand.has(object);
      },
      get: function (object) {
        return this.descriptor.value || __checkFunction(this.descriptor.get, "The getter of " + key).call(object);
      },
      set: function (object, value) {
        __checkFunction(this.descriptor.set, "The setter of " + key).call(object, value);
      }
    };
  }`,

  __privateAdd: `function (object, name, value) {
    if (name.has(object)) throw new TypeError("The object already has this private member");
    name.set(object, value);
  }`,

  __privateGet: `function (object, name) {
    if (!name.has(object)) throw new TypeError("The object does not have the private member that is being read");
    return name.get(object);
  }`,

  __privateSet: `function (object, name, value) {
    if (!name.has(object)) throw new TypeError("The object does not have the private member that is being written");
    name.set(object, value);
    return value;
  }`,

  __privateIn: `function (name, object) {
    return name.has(__checkObject(object, 'The right side of "in"'));
  }`,

  __privateReference: `function (object, name) {
    var reference = Object.create(__privateReferencePrototype);
    reference.object = object;
    reference.name = name;
    return reference;
  }`,

  __privateReferencePrototype: `{
    get value() {
      return __privateGet(this.object, this.name);
    },
    set value(value) {
      __privateSet(this.object, this.name, value);
    }
  }`,

  // Collects a class's decorators as they are evaluated, and applies them once the class exists. Methods and accessors
  // come before fields, static ones before the others, and the class itself last.
  __decorations: `function (classDecorators) {
    var groups = [[], [], [], []], forClass = [], forStatics = [], forInstances = [];
    return {
      element: function (decorators, kind, isStatic, key, privateName) {
        var element = __decoratedElement(decorators, kind, isStatic, __propertyKey(key), privateName);
        groups[(kind === "field" ? 2 : 0) + (isStatic ? 0 : 1)].push(element);
        return element;
      },
      apply: function (value, name) {
        var key = __wellKnown("metadata"), metadata = Object.create(Object.getPrototypeOf(value)[key] || null);
        groups.forEach(function (group, index) {
          group.forEach(function (element) {
            element.apply(value, metadata, index % 2 ? forInstances : forStatics);
          });
        });
        for (var index = classDecorators.length; index--;) {
          var context = { kind: "class", name: name, metadata: metadata };
          var result = __callDecorator(classDecorators[index], value, context, forClass);
          if (result !== void 0) value = __checkFunction(result, "What a class decorator returned");
        }
        __field(value, key, metadata);
        return value;
      },
      begin: function (self, isStatic) {
        __callEach(isStatic ? forStatics : forInstances, self);
      },
      finish: function (self) {
        __callEach(forClass, self);
      }
    };
  }`,

  __decoratedElement: `function (decorators, kind, isStatic, key, privateName) {
    var initializers = [], afterDefinition = [], hasStorage = kind === "field" || kind === "accessor";
    var slot = kind === "method" ? "value" : kind === "getter" ? "get" : "set";
    function access() {
      var access = {
        has: function (object) {
          return privateName ? __privateIn(privateName, object) : key in object;
        }
      };
      if (kind !== "setter") {
        access.get = function (object) {
          return privateName ? __privateGet(object, privateName) : object[key];
        };
      }
      if (hasStorage || kind === "setter") {
        access.set = function (object, value) {
          "use strict";
          if (privateName) __privateSet(object, privateName, value);
          else object[key] = value;
        };
      }
      return access;
    }
    function accept(result, descriptor, part) {
      if (result === void 0) return;
      __checkFunction(result, "What a decorator returned");
      if (descriptor) descriptor[part] = result;
      else initializers.unshift(result);
    }
    return {
      key: key,
      apply: function (constructor, metadata, beforeFields) {
        var home = isStatic ? constructor : constructor.prototype;
        var descriptor = kind === "field" ? void 0 :
          privateName ? privateName.descriptor : Object.getOwnPropertyDescriptor(home, key);
        for (var index = decorators.length; index--;) {
          var value = kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor && descriptor[slot];
          var context = {
            kind: kind, name: key, "static": isStatic, "private": !!privateName, access: access(), metadata: metadata
          };
          var result = __callDecorator(decorators[index], value, context, hasStorage ? afterDefinition : beforeFields);
          if (kind !== "accessor") accept(result, descriptor, slot);
          else if (result !== void 0) {
            __checkObject(result, "What an accessor's decorator returned");
            accept(result.get, descriptor, "get");
            accept(result.set, descriptor, "set");
            accept(result.init);
          }
        }
        if (descriptor && !privateName) Object.defineProperty(home, key, descriptor);
      },
      initialize: function (self, value) {
        for (var index = 0; index < initializers.length; index++) value = initializers[index].call(self, value);
        return value;
      },
      finish: function (self) {
        __callEach(afterDefinition, self);
      }
    };
  }`,

  __callDecorator: `function (decorator, value, context, initializers) {
    var isOver = false;
    context.addInitializer = function (initializer) {
      if (isOver) throw new TypeError("addInitializer was called after its decorator had returned");
      initializers.push(__checkFunction(initializer, "An initializer"));
    };
    try {
      return decorator(value, context);
    } finally {
      isOver = true;
    }
  }`,

  __callEach: `function (functions, self) {
    for (var index = 0; index < functions.length; index++) functions[index].call(self);
  }`,
};
