import { greet, Tone } from "./greet.ts";

console.log(greet("world", Tone.Loud));
