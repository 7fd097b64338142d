import { lines } from "./samples.js";
import { accepted, refused } from "./support.js";

/** Well past any call stack, and deep enough that a quadratic step would stall the test. */
const DEPTH = Number(Deno.env.get("PARSE_DEPTH") ?? 12_000);

/** Repeats each part between `«` and `»`. A `№` in it is the number of the repetition. */
function nest(shape) {
  return shape.replace(
    /«(.*?)»/gs,
    (_, part) => Array.from({ length: DEPTH }, (_, index) => part.replaceAll("№", index)).join(""),
  );
}

const SHAPES = {
  js: lines`
    «a + »«b ** »«!»«new »c«.d(e)[f]»; a«?.b»
    «a = »«b ? c : »«d ? »e« : f»
    «(»a«)»; «f(...»a«)»; «a[»b«]»; «import(»a«)»; «/* @__PURE__ */ f(»a«)»
    «[{ a: »b«}]»; x = «{ [»a«]: 1 }»; «´§{»a«}´»
    «[»a«]» = b; «[»a«] = b»; var «[{ a: »b«}]» = c; («[»a«]») => b
    «a => »«async (b) => »c; «(a = »b«) => {}»; «async(»a«)»
    «function a(b = () => { »«}) {}»
    x = «{ a() { return »b«} }»; function* c() { «yield »d } «await »e
    «class A { #a№; static { this.#a№; »«} }»
    x = «class extends »A« {}»; y = «class { a = »b« }»; z = «@(»a«) class {}»
    «{»«}» «if (a) b; else »«if (a) »«while (a) »«for (a of b) »«with (a) »«do »;« while (a);»
    «a№: »«try { switch (a) { case b: »«} } finally {}»
    /«(?:»a«)»/; /«[»a«]»/v; /«(?:(?<a>b)|»c«)»/
  `,
  ts: lines`
    let a: «A<»B«>», b: «(»C«)», c: «[{ a: »D«}]», d: «() => »«keyof »E«[]», e: «´§{»F«}´»
    type A = «B extends C ? D : »«(a: »E«) => F»; type B = «<T extends »U«>() => V»; type C = «({ a: »D«})»
    type A = («[»a«]»: B) => C; type B = («[»C[]«]»)
    «a < »b; «a < (»b«)»; «a < [»b«]»; «a < { b: »c«}»
    «a < »b« > c»
    «f<T>(»a«)»; «<T>»a«!»« as B»; «<T>(»a«)»; «<T>(a: T): T => »b
    «a ? (b) : c => »d
    «a ? (b): c => »d« : e»
    «a ? (b) : c => { »d« }»
    «a ? (»b«) : c»; «a ? ([»b«]) : c»; «a ? (b) : (»c«)»; «(a: T = »b«): T => c»
    «namespace A { »a«}» namespace B«.B» { b } «declare namespace C { »«}»
    «enum A { a = () => { »«} }»
    class A { @a b: «(»C«)»; @a c: «D extends E ? »F« : F»; @a d(...e: «G<»H«>») {} }
  `,
  tsx: lines`
    «<a>»«</a>»; «<a>{»b«}</a>»; «<a b=»"c"« />»; «<a {...»b«} />»; <a«.b»></a«.b»>; «<T,>(a) => »b
  `,
  json: lines`
    «[{"a": »1«}]»
  `,
};

const tsconfigRaw = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };

for (const [loader, shapes] of Object.entries(SHAPES)) {
  for (const shape of shapes) {
    Deno.test(`deep ${loader}: ${shape}`, () => void accepted(nest(shape), { loader, tsconfigRaw }));
  }
}

Deno.test("deep input that is never closed is refused", () => {
  for (const shape of ["«(»", "«{»", "«a<(»", "«<T>(»", "let a: «A<»", "«`${»"]) refused(nest(shape), { loader: "ts" });
});
