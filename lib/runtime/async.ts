// Helpers for lowered async functions, async generators, `for await` and `using`. Each takes as many turns of the
// microtask queue as the syntax that it stands for.

export const ASYNC_HELPERS: Record<string, string> = {
  __await: `function (value, onValue, onError) {
    try {
      var promise = Promise.resolve(value);
    } catch (error) {
      return onError(error);
    }
    Promise.prototype.then.call(promise, onValue, onError);
  }`,

  __async: `function (self, parameters, body) {
    return new Promise(function (resolve, reject) {
      var generator = body.apply(self, parameters);
      function resume(method, value) {
        try {
          var step = generator[method](value);
        } catch (error) {
          return reject(error);
        }
        if (step.done) resolve(step.value);
        else __await(step.value, onValue, onError);
      }
      function onValue(value) {
        resume("next", value);
      }
      function onError(error) {
        resume("throw", error);
      }
      onValue();
    });
  }`,

  __superReference: `function (read, write, key) {
    return {
      get value() {
        return read(key);
      },
      set value(value) {
        write(key, value);
      }
    };
  }`,

  // The generator yields a reason ("await", "yield" or "yield*") and a value. Requests are served one at a time.
  __asyncGenerator: `function (self, parameters, body) {
    var generator = body.apply(self, parameters), requests = [], isServing = false, delegate = null;
    function resume(method, value) {
      delegate = null;
      try {
        var step = generator[method](value);
      } catch (error) {
        return answer("reject", error);
      }
      if (step.done) return answer("resolve", { value: step.value, done: true });
      var reason = step.value[0];
      value = step.value[1];
      if (reason !== "yield*") return __await(value, reason === "await" ? onValue : onYield, onError);
      try {
        delegate = __asyncIterator(value);
      } catch (error) {
        return onError(error);
      }
      forward("next");
    }
    function onValue(value) {
      resume("next", value);
    }
    function onError(error) {
      resume("throw", error);
    }
    function onReturn(value) {
      resume("return", value);
    }
    function onYield(value) {
      answer("resolve", { value: value, done: false });
    }
    function forward(method, value) {
      var iterator = delegate.iterator;
      try {
        var call = method === "next" ? delegate.next : iterator[method];
        var isMissing = call == null && method !== "next";
        if (!isMissing) var result = call.call(iterator, value);
        else if (method === "throw") result = (call = iterator.return) == null ? {} : call.call(iterator);
      } catch (error) {
        return onError(error);
      }
      if (isMissing && method === "return") return __await(value, onReturn, onError);
      __await(result, function (result) {
        try {
          __checkObject(result, "An iterator's result");
          if (isMissing) throw new TypeError('The iterator has no "throw" method');
          var done = result.done, value = result.value;
        } catch (error) {
          return onError(error);
        }
        (!done ? onYield : method === "return" ? onReturn : onValue)(value);
      }, onError);
    }
    function send(method, value) {
      (delegate ? forward : resume)(method, value);
    }
    function answer(outcome, value) {
      requests[0][outcome](value);
      requests.shift();
      serve();
    }
    // A finished generator answers at once, so this loops where calling itself could overflow the stack.
    function serve() {
      if (isServing) return;
      isServing = true;
      for (var request; (request = requests[0]) && !request.isStarted;) {
        request.isStarted = true;
        if (request.method !== "return") send(request.method, request.value);
        else __await(request.value, send.bind(null, "return"), send.bind(null, "throw"));
      }
      isServing = false;
    }
    function request(method, value) {
      return new Promise(function (resolve, reject) {
        requests.push({ method: method, value: value, resolve: resolve, reject: reject, isStarted: false });
        serve();
      });
    }
    return Object.create(__asyncGeneratorPrototype(), { _request: { value: request } });
  }`,

  // It has symbols for keys, which an ES5 literal cannot, so it is filled in when it is first asked for.
  __asyncGeneratorPrototype: `function () {
    var prototype = __asyncGeneratorPrototype.prototype;
    if (prototype.next) return prototype;
    function define(key, value) {
      Object.defineProperty(prototype, key, { value: value, writable: true, configurable: true });
    }
    ["next", "throw", "return"].forEach(function (method) {
      define(method, function (value) {
        return this._request(method, value);
      });
    });
    define(__wellKnown("asyncIterator"), function () {
      return this;
    });
    define(__wellKnown("asyncDispose"), function () {
      return this.return().then(function () {});
    });
    define(__wellKnown("toStringTag"), "AsyncGenerator");
    return prototype;
  }`,

  __asyncIterator: `function (iterable) {
    var open = iterable[__wellKnown("asyncIterator")];
    var iterator = open == null ? __asAsyncIterator(__iteratorOf(iterable)) : __openIterator(iterable, open);
    return { iterator: iterator, next: iterator.next };
  }`,

  __iteratorOf: `function (iterable) {
    return __openIterator(iterable, iterable[Symbol.iterator]);
  }`,

  __openIterator: `function (iterable, open) {
    return __checkObject(__checkFunction(open, "The iterator method").call(iterable), "The iterator");
  }`,

  __asAsyncIterator: `function (iterator) {
    var next = iterator.next;
    function close() {
      var method = iterator.return;
      if (method != null) __checkObject(method.call(iterator), "An iterator's result");
    }
    function adapt(name) {
      return function () {
        var values = arguments;
        return new Promise(function (resolve, reject) {
          var method = name === "next" ? next : iterator[name];
          if (method == null && name === "return") return resolve({ value: values[0], done: true });
          if (method == null && name === "throw") {
            close();
            throw new TypeError('The iterator has no "throw" method');
          }
          var result = __checkObject(method.apply(iterator, values), "An iterator's result"), done = !!result.done;
          __await(result.value, function (value) {
            resolve({ value: value, done: done });
          }, function (error) {
            try {
              if (!done && name !== "return") close();
            } catch (ignored) {}
            reject(error);
          });
        });
      };
    }
    return { next: adapt("next"), "return": adapt("return"), "throw": adapt("throw") };
  }`,

  // The iterator is closed only if the loop is left from its body. An error there outranks any error in closing.
  __asyncLoop: `function (iterable) {
    var record = __asyncIterator(iterable), iterator = record.iterator, isInBody = false, errors = [];
    return {
      value: void 0,
      next: function () {
        isInBody = false;
        return record.next.call(iterator);
      },
      check: function (result) {
        return __checkObject(result, "An iterator's result");
      },
      accept: function (result) {
        if (this.check(result).done) return false;
        this.value = result.value;
        return isInBody = true;
      },
      fail: function (error) {
        errors.push(error);
      },
      close: function () {
        var method = isInBody ? iterator.return : null;
        if (method != null) this.value = method.call(iterator);
        return method != null;
      },
      end: function () {
        if (errors.length) throw errors[0];
      }
    };
  }`,

  // `dispose` returns true when `pending` must be awaited before it is called again, and throws at the very end.
  __resources: `function () {
    var stack = [], hasFailed = false, failure, owesAwait = false, hasAwaited = false;
    function add(value, isAsync) {
      var method, isAdapted = false;
      if (value !== null && value !== void 0) {
        __checkObject(value, 'The value of "using"');
        if (isAsync) method = value[__wellKnown("asyncDispose")];
        if (method == null) {
          method = value[__wellKnown("dispose")];
          isAdapted = isAsync;
        }
        __checkFunction(method, "The resource's dispose method");
      }
      if (method || isAsync) stack.push({ value: value, method: method, isAsync: isAsync, isAdapted: isAdapted });
      return value;
    }
    return {
      pending: void 0,
      add: function (value) {
        return add(value, false);
      },
      addAsync: function (value) {
        return add(value, true);
      },
      fail: function (error) {
        failure = hasFailed ? __suppressedError(error, failure) : error;
        hasFailed = true;
      },
      dispose: function () {
        for (this.pending = void 0;;) {
          var resource = stack[stack.length - 1];
          if (owesAwait && !hasAwaited && !(resource && resource.isAsync)) return !(owesAwait = false);
          if (!stack.pop()) break;
          if (!resource.method) {
            owesAwait = true;
            continue;
          }
          try {
            var result = resource.method.call(resource.value);
          } catch (error) {
            if (!resource.isAdapted) {
              this.fail(error);
              continue;
            }
            this.pending = Promise.reject(error);
          }
          if (!resource.isAsync) continue;
          if (!resource.isAdapted) this.pending = result;
          return hasAwaited = true;
        }
        if (hasFailed) throw failure;
        return false;
      }
    };
  }`,

  __suppressedError: `function (error, suppressed) {
    var message = "Disposing of a resource failed after an earlier error";
    if (typeof SuppressedError === "function") return new SuppressedError(error, suppressed, message);
    var result = new Error(message);
    result.name = "SuppressedError";
    result.error = error;
    result.suppressed = suppressed;
    return result;
  }`,
};
