// Runs ES modules on demand. Each module has a function that runs its imports and then its body, once. Imports are
// followed with a list, so a chain of any length fits on the call stack. Any other function among them is called.

export const EVALUATION_HELPERS: Readonly<Record<string, string>> = {
  // A failure reaches all that import the module, also the members of its cycle that have already run.
  __lazy: `function (body, imports) {
    var state;
    function load() {
      var path = [];
      try {
        for (load.enter(path); path.length;) {
          var current = path[path.length - 1], next = current.imports.shift();
          if (next) next.enter ? next.enter(path) : next();
          else current.body && current.body(), path.pop();
        }
      } catch (error) {
        while (current = path.pop()) {
          current.failure = [error];
          while (next = current.importers.pop()) path.push(next);
        }
        throw error;
      }
    }
    load.enter = function (path) {
      var importer = path[path.length - 1];
      if (!state) path.push(state = { body: body, imports: imports ? imports() : [], importers: [] });
      else if (state.failure) throw state.failure[0];
      if (importer) state.importers.push(importer);
    };
    return load;
  }`,

  // For a module that has a top-level await, or imports one that does. The function gives a promise.
  __lazyAsync: `function (body, imports, awaits) {
    function load() {
      var first = load.state.root || load.state;
      return first.promise || (first.promise = new Promise(function (resolve, reject) {
        first.resolve = resolve;
        first.reject = reject;
        __startModules(first);
      }));
    }
    load.state = { body: body, list: imports, awaits: awaits, waiting: [], pending: 0 };
    return load;
  }`,

  // Modules that become ready together run in the order in which they began to wait.
  __moduleTurns: `{ last: 0 }`,

  // A depth-first search that finds cycles as it goes. Whoever imports a member of a cycle waits for its root.
  __startModules: `function (first) {
    var open = [], path = [], count = 0;
    function enter(state) {
      state.index = state.lowest = ++count;
      state.imports = state.list ? state.list() : [];
      open.push(state);
      path.push(state);
    }
    try {
      if (first.failure) throw first.failure[0];
      if (!first.index) enter(first);
      while (path.length) {
        var current = path[path.length - 1], load = current.imports[0], other = load && load.state;
        if (other && !other.index) enter(other);
        else if (current.imports.shift()) {
          if (!other) {
            load();
            continue;
          }
          if (other.failure) throw other.failure[0];
          if (other.root) other = other.root;
          else current.lowest = Math.min(current.lowest, other.lowest);
          if (other.failure) throw other.failure[0];
          if (other.turn) current.pending++, other.waiting.push(current);
        } else {
          if (current.pending || current.awaits) current.turn = ++__moduleTurns.last;
          if (!current.pending) __runModule(current);
          path.pop();
          if (current.lowest === current.index) while (!current.root) open.pop().root = current;
        }
      }
      if (!first.turn) first.resolve();
    } catch (error) {
      while (open.length) open.pop().failure = [error];
      first.reject(error);
    }
  }`,

  __runModule: `function (state) {
    var result = state.body && state.body();
    if (!state.awaits) return;
    function fail(first, error) {
      for (var failed = [first], next; next = failed.pop();) {
        if (next.failure) continue;
        next.failure = [error];
        if (next.reject) next.reject(error);
        failed = failed.concat(next.waiting.slice().reverse());
      }
    }
    function finish(done) {
      done.turn = 0;
      if (done.resolve) done.resolve();
    }
    result.then(function () {
      if (state.failure) return;
      finish(state);
      for (var ready = [], freed = [state]; freed.length;) {
        freed.pop().waiting.forEach(function (other) {
          if (other.failure || other.root.failure || --other.pending) return;
          ready.push(other);
          if (!other.awaits) freed.push(other);
        });
      }
      ready.sort(function (left, right) {
        return left.turn - right.turn;
      }).forEach(function (other) {
        if (other.failure) return;
        try {
          __runModule(other);
          if (!other.awaits) finish(other);
        } catch (error) {
          fail(other, error);
        }
      });
    }, function (error) {
      fail(state, error);
    });
  }`,
};
