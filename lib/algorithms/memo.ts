import { sameItems } from "./same_data.ts";

/** One value may serve a few outputs of a build, each with inputs of its own. The limit keeps memory flat. */
const MOST_ANSWERS = 8;

interface Answer {
  readonly step: string;
  readonly inputs: readonly unknown[];
  readonly result: unknown;
}

/** Remembers what pure steps have made of immutable values, for as long as those values live. */
export class Memo {
  /** The most recently used comes last. */
  readonly #answers = new WeakMap<object, Answer[]>();

  /** What `compute` gives, which must depend on nothing but `subject` and `inputs`. Both are compared with `===`. */
  recall<Result>(step: string, subject: object, inputs: readonly unknown[], compute: () => Result): Result {
    let answers = this.#answers.get(subject);
    if (answers === undefined) this.#answers.set(subject, answers = []);
    const place = answers.findIndex((answer) => answer.step === step && sameItems(answer.inputs, inputs));
    const answer = place === -1 ? { step, inputs, result: compute() } : answers.splice(place, 1)[0];
    if (answers.push(answer) > MOST_ANSWERS) answers.shift();
    return answer.result as Result;
  }
}
