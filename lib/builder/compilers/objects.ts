// Gets the object for a job: from the cache, or else from a compiler. Files with the same text share one.
import type { Diagnostic, Location } from "../../diagnostics/messages.ts";
import { hasErrors } from "../../diagnostics/messages.ts";
import type { CompileJob, ModuleObject } from "../../pipeline/object_types.ts";
import type { Session } from "../session.ts";
import type { Awaitable } from "../../algorithms/steps.ts";

/**
 * All that compiling may know of a path is what names a default export: the file's name, and its folder's. So an object
 * serves wherever its file lies. Only JSX for development writes the whole path into the code.
 */
function knownPathOf({ path, settings }: CompileJob): string {
  if (settings.jsx.development) return path;
  const slash = path.lastIndexOf("/");
  return slash <= 0 ? path : path.slice(path.lastIndexOf("/", slash - 1) + 1);
}

/** The object with its messages at `path`. */
function relocated(object: ModuleObject, known: string, path: string): ModuleObject {
  const { messages, mapComment, template } = object;
  if (known === path || (messages.length === 0 && mapComment === null && !template?.messages.length)) return object;
  const move = (location: Location): Location => location.file === known ? { ...location, file: path } : location;
  const moveAll = (list: readonly Diagnostic[]): Diagnostic[] =>
    list.map((message) => ({
      ...message,
      location: message.location && move(message.location),
      notes: message.notes.map((note) => ({ ...note, location: note.location && move(note.location) })),
    }));
  return {
    ...object,
    messages: moveAll(messages),
    mapComment: mapComment && { ...mapComment, location: move(mapComment.location) },
    template: template?.messages.length ? { ...template, messages: moveAll(template.messages) } : template,
  };
}

function then<Value, Result>(value: Awaitable<Value>, next: (value: Value) => Result): Awaitable<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function objectFor({ cache, pool, objects }: Session, job: CompileJob): Awaitable<ModuleObject> {
  const { path } = job;
  if (cache === null) return pool.compile(job);
  const portable = { ...job, path: knownPathOf(job) };
  const key = cache.keyOf(portable);
  let object = objects.get(key) ?? cache.read(path, key);
  object ??= then(pool.compile(portable), (compiled) => {
    if (!hasErrors(compiled.messages)) cache.write(path, key, compiled);
    return compiled;
  });
  objects.set(key, object);
  return then(object, (found) => relocated(found, portable.path, path));
}
