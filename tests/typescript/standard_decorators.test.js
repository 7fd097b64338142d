import { testLikeTsc } from "./support.js";

const SPY = `
  const spy = (value: any, { kind, name, addInitializer }: any): any => {
    addInitializer(function (this: any) { log("after", name, Object.keys(this)); });
    if (kind === "field") return (initial: any) => (log("initial", name, initial), initial);
  };
  class Base { set a(value: any) { log("set a", value); } static set b(value: any) { log("set b", value); } }
`;

const PARAMETER_PROPERTIES = {
  "parameter properties come before fields": `${SPY}
    class A { c = this.d + 1; #e = this.c; constructor(public d = 1, { ...rest } = {}) { log(this.#e); } @spy f() {} }
    log(new A(), new A(5));`,
  "parameter properties follow super()": `${SPY}
    class A extends Base { @spy c = this.d; @spy accessor e = this.d; constructor(private d: number) { log(0); super(); log(this.e); } }
    log(new A(2));`,
};

const ASSIGNED = {
  ...PARAMETER_PROPERTIES,
  "decorated fields run setters": `${SPY}
    class A extends Base { d; @spy a = 1; @spy static b = 2; @spy c; ["e" + 1] = 3; @spy ["f" + 1] = 4; }
    log(Object.keys(new A()), Object.keys(A));`,
  "plain fields and parameter properties run setters": `${SPY}
    class A extends Base { a = 1; static b = 2; @spy c() {} }
    class B extends Base { constructor(public a: number) { super(); } @spy static c = 1; }
    log(new A(), new B(3));`,
  "a class with only static decorators": `${SPY}
    @spy class A extends Base { @spy static b = 1; a = this.c; constructor(public c: number) { super(); } }
    log(new A(2));`,
};

const VARIANTS = [{}, { target: "es2022" }, { target: "es2015", minify: true, keepNames: true }];

testLikeTsc("standard decorators with assigned fields", ASSIGNED, { useDefineForClassFields: false }, VARIANTS);
testLikeTsc(
  "standard decorators with lowered fields",
  PARAMETER_PROPERTIES,
  { useDefineForClassFields: true, target: "es2020" },
  [{ target: "es2020" }],
);
