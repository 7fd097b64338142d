// Helpers for iteration and generators. They use nothing newer than ES5 without asking for it first.

export const ES5_ITERATION_HELPERS: Record<string, string> = {
  __iteratorKey: `function () {
    return typeof Symbol === "function" && Symbol.iterator || "@@iterator";
  }`,

  // Where the engine's own values have no iterators, whatever has a length is read by index, and a string by code point.
  __iteratorOf: `function (iterable) {
    var key = __iteratorKey(), open = iterable[key], index = 0;
    if (open || ""[key] || typeof iterable === "function" || typeof iterable.length !== "number") {
      return __openIterator(iterable, open);
    }
    if (Object(iterable) instanceof String) iterable = iterable.match(/[\\ud800-\\udbff][\\udc00-\\udfff]|[\\s\\S]/g) || [];
    return {
      next: function () {
        return { done: index >= iterable.length, value: iterable[index++] };
      }
    };
  }`,

  // An iterator that has ended or thrown is not closed. An error that closes it outranks any error in closing.
  __iterate: `function (iterable) {
    var iterator = __iteratorOf(iterable), next = iterator.next, isOpen = true;
    var cursor = {
      step: function (skipsValue) {
        cursor.value = void 0;
        if (isOpen) {
          isOpen = false;
          var result = __checkObject(next.call(iterator), "An iterator's result");
          if (result.done) return;
          if (!skipsValue) cursor.value = result.value;
          return isOpen = true;
        }
      },
      close: function () {
        if (isOpen) {
          isOpen = false;
          var method = iterator.return;
          if (method != null) __checkObject(method.call(iterator), "An iterator's result");
        }
      },
      fail: function (error) {
        try {
          cursor.close();
        } finally {
          throw error;
        }
      }
    };
    return cursor;
  }`,

  __rest: `function (cursor, count) {
    for (var values = []; values.length !== count && cursor.step();) values[values.length] = cursor.value;
    cursor.close();
    return values;
  }`,

  // Without a count, all of the values.
  __take: `function (iterable, count) {
    return __rest(__iterate(iterable), count);
  }`,

  __next: `function (cursor) {
    cursor.step();
    return cursor.value;
  }`,

  // Runs a part of an array pattern. If that throws, the pattern's iterator is closed, and then those around it.
  __guard: `function (cursor, run) {
    try {
      return run();
    } catch (error) {
      for (; cursor; cursor = cursor.outer) {
        try {
          cursor.close();
        } catch (ignored) {}
      }
      throw error;
    }
  }`,

  __iterateInside: `function (iterable, outer) {
    var cursor = __iterate(iterable);
    cursor.outer = outer;
    return cursor;
  }`,

  __destructurable: `function (value) {
    if (value === null || value === void 0) throw new TypeError("Cannot destructure " + value);
    return value;
  }`,

  // What for-in visits, for a loop that is suspended on its way.
  __enumerate: `function (object) {
    var keys = [], index = 0;
    for (var key in object) keys.push(key);
    return {
      step: function () {
        while (index < keys.length) if ((this.value = keys[index++]) in Object(object)) return true;
      }
    };
  }`,

  // See lower/es2015/generators/machine.ts for what the body returns. A completion is a method's name and its argument,
  // or "jump" and a label.
  __generator: `function (body, regions) {
    var label = 0, isRunning, isOver, delegate, delegateNext, pending = [];
    function unwind(kind, value) {
      for (var index = regions ? regions.length : 0; index--;) {
        var region = regions[index];
        if (label < region[0] || label >= region[3]) continue;
        if (kind === "jump" && value >= region[0] && value < region[3]) break;
        if (kind === "throw" && label < region[1]) return label = region[1];
        if (label < region[2]) {
          pending[index] = [kind, value];
          return label = region[2];
        }
      }
      return kind === "jump" && (label = value);
    }
    function run(kind, value) {
      for (;;) {
        if (!delegate && kind !== "next" && (isOver || !unwind(kind, value))) {
          isOver = true;
          if (kind === "throw") throw value;
          return { value: value, done: true };
        }
        try {
          if (delegate) {
            var method = kind === "next" ? delegateNext : delegate[kind];
            if (method != null || kind === "next") {
              var result = __checkObject(method.call(delegate, value), "An iterator's result");
              if (!result.done) return result;
              value = result.value;
              if (kind === "throw") kind = "next";
            } else if (kind === "throw") {
              if ((method = delegate.return) != null) method.call(delegate);
              throw new TypeError('The iterator has no "throw" method');
            }
            delegate = null;
            continue;
          }
          result = !isOver && body(label, value) || [0];
          if (typeof result === "number") {
            kind = result < 0 ? pending[~result][0] : "jump";
            value = result < 0 ? pending[~result][1] : result;
            continue;
          }
          kind = result[0] ? "next" : "return";
          value = result[1];
          label = result[0] || label;
          if (result[2]) {
            delegateNext = (delegate = __iteratorOf(value)).next;
            value = void 0;
          } else if (result[0]) return { value: value, done: false };
        } catch (error) {
          delegate = null;
          kind = "throw";
          value = error;
        }
      }
    }
    function resume(kind, value) {
      if (isRunning) throw new TypeError("The generator is running");
      isRunning = true;
      try {
        return run(kind, value);
      } finally {
        isRunning = false;
      }
    }
    return Object.create(__generatorPrototype(), { _resume: { value: resume } });
  }`,

  // It inherits the engine's iterator methods, if there are any.
  __generatorPrototype: `function () {
    if (__generatorPrototype.prototype.next) return __generatorPrototype.prototype;
    var key = __iteratorKey(), parentOf = Object.getPrototypeOf;
    var prototype = Object.create(""[key] ? parentOf(parentOf(""[key]())) : {});
    function define(key, value) {
      Object.defineProperty(prototype, key, { value: value, writable: true, configurable: true });
    }
    ["next", "throw", "return"].forEach(function (kind) {
      define(kind, function (value) {
        return this._resume(kind, value);
      });
    });
    define(key, function () {
      return this;
    });
    define(__wellKnown("toStringTag"), "Generator");
    return __generatorPrototype.prototype = prototype;
  }`,
};
