// Classes: fields, private names, static blocks and inheritance, also across modules.

export const statements = [
  "class %a { field = %value; static shared = %value; } log(new %a().field, %a.shared);",
  "class %a { static #count = %value; static next() { return ++%a.#count; } } log(%a.next(), %a.next());",
  "class %a { static { %statements } }",
  "class %a { static self = %a; static is() { return %a === this.self; } } const %b = %a; %a = null; log(%b.is());",
  "class %a { [log(%value)] = %value; static [log(%value)]() {} } log(Object.values(new %a()));",
  "class %a { get size() { return %value; } } class %b extends %a { own = super.size; } log(new %b().own);",
  "class %a { #get() { return %value; } static has(%b) { return #get in %b && %b.#get(); } } log(%a.has(new %a()));",
  "const %a = class %b { static made = new %b(); field = %value; }; log(%a.made.field);",
  "class %a { static unused = %value; }",
  ({ options }) => options.keepNames ? "class %a {} const %b = class {}; log(%a.name, %b.name);" : null,
];

export const values = ["new (class { field = %value; })().field", "(class { static field = %value; }).field"];

export const offers = [
  {
    name: "Shape",
    code: "class %it { static made = 0; #id = ++%it.made; id() { return this.#id; } }",
    uses: ["%it.made", "new (%it)().id()", "new (class extends %it { id() { return -super.id(); } })().id()"],
  },
];
