// Splits one destructuring into several, around the parts that the target cannot parse.
//
//   { a, b: { ...c }, ...d } = e      _t = e, { a, b: _u } = _t, c = __objectRest(_u, []), d = __objectRest(_t, ["a", "b"])
//   [a, ...[b]] = c                   [a, ..._t] = c, [b] = _t
import * as b from "../../ast/builders.ts";
import type { ArrayPattern, Expression, Identifier, ObjectPattern, Pattern, Property } from "../../ast/nodes.ts";
import { named, unnamed } from "./naming.ts";
import type { Context } from "./context.ts";
import { keyValue } from "./values.ts";

/** One assignment or declarator. */
export interface Step {
  readonly target: Pattern;
  readonly value: Expression;
}

export interface Splitting {
  /** Whether a pattern is, or holds, one that the target cannot parse. */
  mustSplit(pattern: Pattern): boolean;
  /** A variable that some step will assign. */
  temporary(name: string): Identifier;
}

/** The steps that do what `first` does, in order. Its target may be a pattern with a default. */
export function splitPattern(first: Step, splitting: Splitting, context: Context): Step[] {
  const done: Step[] = [];
  const pending = [first];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    const { target, value } = step;
    let parts: Step[];
    if (target.type === "AssignmentPattern") {
      // Only a temporary or an argument is ever given to a pattern with a default, so it can be read twice.
      const { left, right } = target;
      const fallback = left.type === "Identifier" ? named(right, b.literal(left.name)) : right;
      parts = [{ target: left, value: b.conditional(b.binary("===", value, b.voidZero()), fallback, value) }];
    } else if (!splitting.mustSplit(target)) {
      done.push(step);
      continue;
    } else if (target.type === "ObjectPattern") parts = splitObject(target, value, splitting, context);
    else parts = splitArray(target as ArrayPattern, value, splitting);
    for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
  return done;
}

function splitObject(pattern: ObjectPattern, value: Expression, splitting: Splitting, context: Context): Step[] {
  const last = pattern.properties.at(-1)!;
  if (last.type === "RestElement" && pattern.properties.length === 1) {
    return [{ target: last.argument, value: context.call("__objectRest", [value, b.array([])], last) }];
  }
  const source = splitting.temporary("_source");
  const steps: Step[] = [{ target: source, value: unnamed(value) }];
  const taken: Expression[] = [];
  let group: Property<Pattern>[] = [];
  const endGroup = (): void => {
    if (group.length > 0) steps.push({ target: b.objectPattern(group, pattern.start, pattern.end), value: source });
    group = [];
  };

  for (let property of pattern.properties) {
    if (property.type === "RestElement") break;
    if (property.computed && last.type === "RestElement") {
      const key = splitting.temporary("_key");
      endGroup();
      steps.push({ target: key, value: context.call("__propertyKey", [property.key]) });
      property = { ...property, key };
    }
    taken.push(keyValue(property.key, property.computed));
    if (!splitting.mustSplit(property.value)) {
      group.push(property);
      continue;
    }
    const inner = splitting.temporary("_value");
    group.push({ ...property, value: inner, shorthand: false });
    endGroup();
    steps.push({ target: property.value, value: inner });
  }
  endGroup();
  if (last.type === "RestElement") {
    steps.push({ target: last.argument, value: context.call("__objectRest", [source, b.array(taken)], last) });
  }
  return steps;
}

/** Once one element is put off, so are those after it: their defaults may read what it binds. */
function splitArray(pattern: ArrayPattern, value: Expression, splitting: Splitting): Step[] {
  const later: Step[] = [];
  const elements = pattern.elements.map((element) => {
    if (element === null || (later.length === 0 && !splitting.mustSplit(element))) return element;
    const inner = splitting.temporary("_value");
    later.push({ target: element.type === "RestElement" ? element.argument : element, value: inner });
    return element.type === "RestElement" ? b.rest(inner) : inner;
  });
  return [{ target: { ...pattern, elements }, value }, ...later];
}
