// A case with no output must stay as it is.
import { rewrites } from "./support.js";

rewrites("constants are folded where that is no longer", [
  ["f(1 + 2, 7 % 4, 1 << 3, 5 | 2, -(-1), ~5, 2 ** 8)", "f(3,3,8,7,1,-6,256)"],
  ["f(1/3,2**.5,1<<30)"],
  ['f("a" + 1, a + "b" + "c", `x${1}${a}` + "y", `plain`)', 'f("a1",a+"bc",`x1${a}y`,"plain")'],
  ["f(a+1+2)"],
  ["f(typeof 1, typeof null, typeof {}, typeof (() => {}))", 'f("number","object","object","function")'],
  ["f(undefined, Infinity, true, Number.NaN)", "f(void 0,1/0,!0,NaN)"],
  ["f(a | 1 | 4)", "f(a|5)"],
]);

rewrites("comparisons of constants are decided", [
  [
    'f(null === "x", null === undefined, null == undefined, false === 0, false == 0, 1 === true, 1 == true)',
    "f(!1,!1,!0,!1,!0,!1,!0)",
  ],
  ["f(!!0x0n, !!0b1n, 255n === 0xffn)", "f(!1,!0,!0)"],
  ['f(3 < 4, 4 <= 3, "\\u{1F600}" > "\\uFFFF", "b" >= "a")', "f(!0,!1,!1,!0)"],
]);

rewrites("comparisons take their shortest form", [
  ["f(null === a, 0 < a, a == undefined)", "f(a===null,a>0,a==null)"],
  ['f(typeof a === "string", !a === !b)', 'f(typeof a=="string",!a==!b)'],
  ['f(typeof a === "undefined", typeof g !== "undefined")', 'f(a===void 0,typeof g<"u")'],
  ["f(a === null || a === undefined, a !== void 0 && a !== null)", "f(a==null,a!=null)"],
  ["if ((a & 4) !== 0) f()", "a&4&&f()"],
  ["f((a&b)!==0)"],
  ["f(!(a === b), !(a < b), !!!a)", "f(a!==b,!(a<b),!a)"],
]);

rewrites("logical and conditional operators", [
  ["f(true && a, 0 || a, null ?? a, 1 ?? a)", "f(a,a,a,1)"],
  ["f(a && (b && c))", "f(a&&b&&c)"],
  ["f(!a ? b : c, a ? a : b, a ? b : a, a ? true : false, a ? false : b)", "f(a?c:b,a||b,a&&b,!!a,!a&&b)"],
  ["f(a ? (b ? c : d) : d, a ? b : c ? b : d)", "f(a&&b?c:d,a||c?b:d)"],
  ["return a ? b(1, d) : b(2, d)", "return b(a?1:2,d)"],
  ["return g()?f(1):f(2)"],
  ["if (a) b = 1; else b = 2; f(b)", "b=a?1:2,f(b)"],
]);

const MODERN = [
  ["if (a !== null && a !== undefined) a.b()", "a?.b()", "a!=null&&a.b()"],
  ["return a === null || a === undefined ? undefined : a.b", "return a?.b", "return a==null?void 0:a.b"],
  ["return a != null ? a : b", "return a??b", "return a==null?b:a"],
  ["if (!a) a = f(); f(a)", "a||=f(),f(a)", "a||(a=f()),f(a)"],
  ["if (a.b == null) a.b = 1", "a.b??=1", "a.b==null&&(a.b=1)"],
  ["return Math.pow(a, 2)", "return a**2", "return Math.pow(a,2)"],
  ["try { f() } catch (e) {}", "try{f()}catch{}", "try{f()}catch(e){}"],
  ["if (a) { var e = f(); f(e, e) }", "if(a){let e=f();f(e,e)}", "if(a){var e=f();f(e,e)}"],
];
rewrites("newer syntax is used", MODERN.map(([input, modern]) => [input, modern]));
rewrites("newer syntax is not used for an old target", MODERN.map(([input, , old]) => [input, old]), { target: "es5" });

rewrites("built-in calls", [
  [
    'f("a".concat(b, "-").concat(c), "a".concat(b, c), "a".concat(...b))',
    'f(`a${b}-${c}`,"a".concat(b,c),"a".concat(...b))',
  ],
  ['f("z".charCodeAt(0), String.fromCharCode(104, 105), "abc".length, "abc"[1])', 'f(122,"hi",3,"b")'],
  ['f([1, 2].join("-"), Math.max(1, 2), "Ab".toLowerCase(), (5).toString())', 'f("1-2",2,"ab","5")'],
  [
    "f(new Error(a), new Array(), new Array(1, 2), new Array(a), new Object(), Boolean(a))",
    "f(Error(a),[],[1,2],Array(a),{},!!a)",
  ],
  ["f(new RegExp(a),String(a))"],
]);

rewrites("members and literals", [
  ['f(a["b"], a["0"], a["b-c"], { ["k"]: 1, "1": 2 })', 'f(a.b,a[0],a["b-c"],{k:1,1:2})'],
  ['f({["__proto__"]:a})'],
  ["f(...[a, , b], [...[c]], { ...{ d }, ...null })", "f(a,void 0,b,[c],{d})"],
  ["a.b = a.b + 1; c = c * 2; f(c)", "a.b+=1,c*=2,f(c)"],
  ["f(null?.a.b)", "f(void 0)"],
]);

rewrites("unused values", [
  ['[f(), 1], !g(), "text", a, typeof missing', "f(),g()"],
  ["/* @__PURE__ */ f(g(), 1); new Map(); Symbol()", "g()"],
  ["a.b,missing,a+1,`${a}`"],
]);

rewrites("calls of functions in sight", [
  ["return (() => f())()", "return f()"],
  ["return (function () { return a + 1 })()", "return a+1"],
  ["return function(){return this}()"],
  ["const e = /* @__PURE__ */ (() => f())(); g()", "g()"],
  ["function noop() {} function same(e) { return e } noop(f()); return same(a)", "return f(),a"],
]);
