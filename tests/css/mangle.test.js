import { cases, declarations } from "./support.js";

const minify = { minifySyntax: true };

declarations("numbers", minify, [
  ["b:0.50px -0.5em +0.0% 10.0px 1e3 100", "b:.5px -.5em +0% 10px 1e3 100"],
  ["transition:top 500ms 5ms", "transition:top .5s 5ms"],
  ["width:0px;border:0px solid", "width:0;border:0 solid"],
  "flex:1 1 0px;line-height:0px;--a:0px;top:0%;left:calc(0px + 1%)",
  "z-index:1.0;--a:1.0;--b:500ms",
  ["box-shadow:rgba(0,0,0,.5)0 1px", "box-shadow:#00000080 0 1px"],
]);

declarations("colours", minify, [
  ["color:white;fill:#FF0000;stroke:rgb(0,0,128)", "color:#fff;fill:red;stroke:navy"],
  ["CoLoR:YeLLoW", "CoLoR:#ff0"],
  ["color:hsl(120deg 100% 50% / 20%)", "color:#0f03"],
  ["color:hwb(0 0% 0%)", "color:red"],
  ["color:#aabbccff", "color:#abc"],
  ["background:linear-gradient(white,rgba(0,0,0,1))", "background:linear-gradient(#fff,#000)"],
  "animation:white;grid-area:black;--a:white;background:element(#aabbcc)",
  "color:oklch(.5 .1 20)",
  "color:hsl(10 100% 50%)",
  "color:rgb(1,2%,3);fill:rgb(1 2,3);stroke:rgb(none 0 0)",
  "color:color-mix(in hsl,hsl(90 0% 50%),red)",
]);

declarations("Opera 49 has hexadecimal alpha", { ...minify, target: "opera49" }, [[
  "color:rgba(0, 0, 0, 0.5)",
  "color:#00000080",
]]);
declarations("Internet Explorer lacks it", { ...minify, target: "ie11" }, [[
  "color:rgba(0, 0, 0, 0.5)",
  "color:rgba(0,0,0,.5)",
]]);

declarations("calc()", minify, [
  ["width:calc(2 * 8px)", "width:16px"],
  ["width:calc(1px + 2px * 3 - 10%)", "width:calc(7px - 10%)"],
  ["width:calc(100% - (2px + 3px) / 2 - 1px)", "width:calc(100% - 3.5px)"],
  ["width:calc(1% - calc(2px + var(--a)))", "width:calc(1% - (2px + var(--a)))"],
  ["margin-top:calc(1px - 2px)", "margin-top:-1px"],
  ["width:calc(1px - 2px)", "width:calc(-1px)"],
  ["z-index:calc(4 / 2);top:calc(2)", "z-index:2;top:calc(2)"],
  ["z-index:calc(3 / 2)", "z-index:calc(1.5)"],
  ["width:calc(1 - 1)", "width:calc(0)"],
  "width:calc(100%/3)",
  "width:calc(1px/0)",
  "width:calc(1px+2px)",
  "width:calc(1px + 2)",
  "width:calc(var(--a)*2*3)",
  "width:calc(2*(var(--a)))",
]);

declarations("boxes", minify, [
  ["margin:1px 2px 1px 2px", "margin:1px 2px"],
  ["margin:1px;margin-top:0px", "margin:0 1px 1px"],
  ["padding-top:1px;padding-left:1px;color:red;padding-bottom:1px;padding-right:1px", "color:red;padding:1px"],
  ["top:0;right:0;bottom:0;left:auto", "inset:0 0 0 auto"],
  ["margin-top:1px;margin-top:2px", "margin-top:2px"],
  ["border-radius:1px 1px / 2px 2px", "border-radius:1px/2px"],
  ["border-radius:1px;border-top-left-radius:2px 3px", "border-radius:2px 1px 1px/3px 1px 1px"],
  "margin:1px;margin-top:1vw",
  "margin:1px;margin-top:2px!important",
  "margin:1px;margin-block-start:0;margin-top:2px",
  "margin:var(--a) var(--a)",
  "padding:1px;padding-top:-1px",
  "margin:1px;&{margin-top:3px}margin-top:2px",
]);

declarations("no inset for a target without it", { ...minify, target: "chrome80" }, ["top:0;right:0;bottom:0;left:0"]);

declarations("shadows", minify, [
  ["box-shadow:0px 1px 0px 0px black,inset 0 0 0 1px red", "box-shadow:0 1px #000,inset 0 0 0 1px red"],
  "box-shadow:0 0 0 var(--a)",
  "text-shadow:0 0 0 0 red",
]);

declarations("fonts", minify, [
  ["font-weight:bold", "font-weight:700"],
  ["font:normal bold 12px / 1.50 'Open Sans', serif", "font:700 12px/1.5 Open Sans,serif"],
  ['font:16px"Menlo"', "font:16px Menlo"],
  ["font-family:'revert-layer','Segoe UI',serif", 'font-family:"revert-layer",Segoe UI,serif'],
  'font-family:"revert","inherit","default","serif","a  b","3D","a initial"',
  'font:var(--a) "B"',
]);

declarations("transforms, where 3D stays 3D", minify, [
  [
    "transform:translate(1px,0px) translateX(2px) scale(2,2) scale(1,3)",
    "transform:translate(1px) translate(2px) scale(2) scaleY(3)",
  ],
  ["transform:matrix(2,0,0,2,0,0) rotate(0deg)", "transform:scale(2) rotate(0)"],
  ["transform:matrix3d(2,0,0,0,0,2,0,0,0,0,1,0,0,0,0,1)", "transform:scale3d(2,2,1)"],
  ["transform:translate3d(0px,0,0) rotate3d(1,0,0,9deg)", "transform:translateZ(0) rotateX(9deg)"],
  "transform:translate3d(1px,0,0) scale3d(2,2,1) rotateZ(9deg)",
  "transform:scale(var(--a),var(--a))",
]);

cases("selectors and keyframes", minify, [
  ["a::before,a:before,b::marker{top:0}", "a:before,b::marker{top:0}"],
  [
    ":nth-child(even),:nth-child(2n+1),:nth-child(1n+0),:nth-child(0n+3){top:0}",
    ":nth-child(2n),:nth-child(odd),:nth-child(n),:nth-child(3){top:0}",
  ],
  ["a{& .b,& > c,& d,& .e &{top:0}}", "a{.b,>c,& d,& .e &{top:0}}"],
  ["@KeyFrames A{From{OpaCity:0}50.0%{}100%{OpaCity:1}}", "@KeyFrames A{0%{OpaCity:0}to{OpaCity:1}}"],
  "@keyframes a{entry 100%{top:0}}",
]);

cases("rules are removed and joined", minify, [
  ["a{}@media print{b{}}@keyframes c{}@layer d{}@layer{}", "@keyframes c{}@layer d;"],
  ["a{top:0}b{top:0}", "a,b{top:0}"],
  ["a{top:0}a{color:red}", "a{top:0;color:red}"],
  ["a{top:0}b{top:1px}a{top:0}", "b{top:1px}a{top:0}"],
  ["a{color:red;color:tan;color:red}", "a{color:tan;color:red}"],
  ["@media print{a{top:0}}c{}@media print{b{top:0}}", "@media print{a,b{top:0}}"],
  ["@media print{p{--a:#000}}@media print{p{--b:#000}}", "@media print{p{--a:#000;--b:#000}}"],
  ["@layer a{@layer b{@layer c{p{margin:0.0px}}}}", "@layer a.b.c{p{margin:0}}"],
  "a{top:0}b:focus-visible{top:0}",
  "a{top:0}b::-moz-selection{top:0}",
  "#a{b{top:0}}c{b{top:0}}",
  "@layer a{p{top:0}}@layer b{p{top:1px}}@layer a{p{top:0}}",
  "@layer{p{top:0}}@layer{p{top:0}}",
  "@media print{@layer a;}@layer b;@media print{@layer a;}",
  'a{}@import "b";',
]);
