// Each sample has as few features as it can, so that nothing else in the file can set a flag on its behalf.

const lines = (text) => text.trim().split("\n").map((line) => line.trim());

const MEMBERS = lines(`
  a = 1
  a
  [k()] = 1
  static a = this
  static a = super.b
  a = new.target
  static a = () => new.target
  a = eval("1")
  #a = 1
  #a
  static #a = 1
  #a() {}
  static #a() {}
  get #a() {}
  static set #a(v) {}
  #a; b(o) { return #a in o }
  #a; b(o) { return o?.#a }
  #a; b() { this.#a ??= 1 }
  #a; b() { this.#a **= 2 }
  #a; b(o) { ({ a: this.#a } = o) }
  static { f(this) }
  static {}
  accessor a = 1
  static accessor a = 1
  accessor #a
  static accessor #a
  accessor [k()]
  async a() { super.a() }
  *a() {}
  async *a() {}
  @d a() {}
  @d a = 1
  @d static a = 1
  @d accessor a
  @d static accessor a
  @d #a() {}
  @d get a() {}
`);

export const JAVASCRIPT = [
  ...lines(String.raw`
    f(a ** b)
    a **= b
    f(a ?? b)
    a ??= b
    a.b ||= c
    a[b] &&= c
    a?.b
    a?.()
    delete a?.[b]
    f({ ...a })
    f([...a])
    f(...a)
    new F(...a)
    var { ...a } = b
    var { a } = b
    var [a] = b
    var [...[a]] = b
    var [...{ a }] = b
    [...[a]] = b
    [a] = b
    ({ ...a } = b)
    ({ a = 1 } = b)
    for ({ ...a } in b);
    for (var { ...a } of b);
    for ([a] in b);
    for (a of b);
    try {} catch ({ ...a }) {}
    try { f() } catch {}
    function f({ ...a }) {}
    function f(...a) {}
    function f(...[a]) {}
    function f(a = 1) {}
    function f() { return new.target }
    function* f() {}
    f(({ ...a }) => a)
    f((...a) => a)
    f((a = 1) => a)
    f(([...[a]]) => a)
    f(a => this)
    f(() => arguments)
    f(async a => a)
    f(async () => {})
    f(async function () {})
    f({ async a() {} })
    f({ async *a() {} })
    f({ *a() {} })
    f({ a() {} })
    f({ a })
    f({ [a]: 1 })
    f({ get a() {} })
    f({ 1n: a })
    async function* f() { yield* a }
    async function f() { for await (a of b); }
    async function f() { await using a = b }
    for await (a of b);
    await a
    await using a = b
    using a = b
    { using a = b }
    for (using a of b);
    for (await using a of b);
    using a = b; export class A {}
    let a
    const a = 1
    for (let a;;);
    f(1n)
    f(/a/s)
    f(/a/y)
    f(/a/u)
    f(/a/d)
    f(/[a--b]/v)
    f(/(?<a>b)/)
    f(/(?<=a)/)
    f(/(?<!a)/)
    f(/\p{L}/u)
    f(/\P{L}/v)
    f("\u{1F600}")
    f(import.meta)
    f(import.meta.url)
    function f() { return import.meta.env }
    import("a")
    import(a)
    import("a", { with: { type: "json" } })
    import.defer("a")
    import.source("a")
    import a from "a" with { type: "json" }; f(a)
    import defer * as a from "a"; f(a)
    import source a from "a"; f(a)
    import { "a b" as a } from "a"; f(a)
    var a; export { a as "a b" }
    export { "a b" as a } from "a"
    export { "a b" } from "a"
    export * as a from "a"
    export * as "a b" from "a"
    export default class {}
    export default async function () {}
    export var a = this
    export var a = () => this
    export class A { [this.a]() {} }
    export class A extends this.a {}
    f(this.a)
    f(class {})
    @d class A {}
    f(@d class {})
    debugger
    function f() { debugger }
    DEV: f()
    function f() { DEV: for (;;) break DEV }
    function f(a = console.log(1)) { return function () { console.log(FLAG, pure()) } }
    f({ get a() { return FLAG } }, class { b() { return process.env.MODE } })
    { function f() {} } f()
    if (a) function f() {}
    switch (a) { case 1: function f() {} }
    a: function f() {}
    with (a) b
    #!/bin/sh
  `),
  "f(`a${b}`)",
  "f(`a`)",
  "f`a`",
  "f`\\u`",
  ...MEMBERS.flatMap((member) => [`class A extends B { ${member} }`, `f(class { ${member} })`]),
];

export const TYPESCRIPT = [
  ...lines(`
    enum A { a, b = a + 1 }
    const enum A { a } f(A.a)
    declare const enum A { a } f(A.a)
    function f() { enum A { a } }
    export enum A { a = f() }
    namespace A { export const a = 1 }
    namespace A.B { export function f() {} }
    namespace A { export var { a, ...b } = c }
    namespace A { export class B {} }
    import a = require("a"); f(a)
    import a = B.c; f(a)
    export import a = B.c
    export = a
    class A { constructor(public a) {} }
    class A extends B { constructor(readonly a) { super() } }
    class A extends B { a = 1; constructor() { if (b) super(); else super() } }
    function f() { class A { [k()] = 1 } }
    class A { declare a: string }
    class A { @d declare a: string }
    abstract class A { @d abstract a: string }
    class A { a(@d b: B.C) {} }
    class A { constructor(@d a: B) {} }
    @d export class A { static a = A }
    @d export default class { constructor(a: bigint) {} }
    class A { @d async a(b: B) {} }
    f(<T>(a) => a)
    f(async <T>(a) => a)
    f(a!?.b)
    a?.<T>()
  `),
  "f<T>`a`",
  ...MEMBERS.map((member) => `class A extends B { ${member} }`),
];

export const JSX = lines(`
  f(<a />)
  f(<></>)
  f(<a {...b} />)
  f(<a {...b} key="c" />)
  f(<a>{...b}</a>)
  f(<this.A />)
  export var a = <this.A />
  export var a = <a />
  function f() { return <FLAG.A b={FLAG} /> }
`);
