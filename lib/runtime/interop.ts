// What lets ES modules and CommonJS modules see each other.

export const INTEROP_HELPERS: Readonly<Record<string, string>> = {
  // Makes the `require` of one module. As in Node, a module that threw runs again the next time.
  __commonJS: `function (body) {
    var loaded;
    return function () {
      if (!loaded) {
        loaded = { exports: {} };
        try {
          body.call(loaded.exports, loaded.exports, loaded);
        } catch (error) {
          loaded = null;
          throw error;
        }
      }
      return loaded.exports;
    };
  }`,

  // Gives the one function of an object, which is there to have its key as its name.
  __named: `function (holder) {
    return holder[Object.keys(holder)[0]];
  }`,

  __defineGetters: `function (target, getters) {
    Object.keys(getters).forEach(function (name) {
      Object.defineProperty(target, name, { get: getters[name], enumerable: true });
    });
    return target;
  }`,

  // A namespace stays open when `export *` will add names to it at run time.
  __namespace: `function (getters, staysOpen) {
    var namespace = __defineGetters(Object.create(null), getters);
    if (typeof Symbol === "function" && Symbol.toStringTag) {
      Object.defineProperty(namespace, Symbol.toStringTag, { value: "Module" });
    }
    return staysOpen ? namespace : Object.preventExtensions(namespace);
  }`,

  // What `require` gives for an ES module.
  __toCommonJS: `function (getters) {
    var target = __defineGetters({}, getters);
    return "__esModule" in target ? target : Object.defineProperty(target, "__esModule", { value: true });
  }`,

  __forward: `function (target, source, skipped) {
    if (Object(source) === source) {
      Object.getOwnPropertyNames(source).forEach(function (name) {
        if (name === skipped || Object.prototype.hasOwnProperty.call(target, name)) return;
        Object.defineProperty(target, name, {
          get: function () {
            return source[name];
          },
          enumerable: Object.prototype.propertyIsEnumerable.call(source, name)
        });
      });
    }
    return target;
  }`,

  // What `import` gives for a CommonJS module. Node's default export is always the whole value. Babel's is the
  // "default" property, if the module says that it was an ES module.
  __toESM: `function (value, asInNode) {
    var namespace = Object.create(value == null ? null : Object.getPrototypeOf(Object(value)));
    if (asInNode || !value || !value.__esModule) {
      Object.defineProperty(namespace, "default", { value: value, enumerable: true });
    }
    return __forward(namespace, value);
  }`,

  // A named export of CommonJS. Node leaves it undefined if it is inherited, or if its getter throws.
  __ownValue: `function (source, name) {
    try {
      if (Object.prototype.hasOwnProperty.call(source, name)) return source[name];
    } catch (error) {}
  }`,

  // `require` is looked for at each call, since a loader may define it after the bundle has started.
  __require: `/* @__PURE__ */ (function () {
    return typeof require === "function" ? require : function (path) {
      if (typeof require === "function") return require.apply(this, arguments);
      throw new Error('Cannot load "' + path + '": it is not in the bundle, and there is no require() here');
    };
  })()`,

  __importWithRequire: `function (load, path) {
    return Promise.resolve().then(function () {
      return __toESM(load("" + path));
    });
  }`,
};
