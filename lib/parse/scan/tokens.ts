// A token is its own text, so that comparing two is comparing pointers. What else the grammar asks about a token
// is in one integer, its traits: its precedence as an operator in the low bits, and the flags below.

export const PRECEDENCE = 31;
/** May follow a dot: any name or keyword. */
export const WORD = 1 << 5;
/** May name a variable, at least in some code. */
export const IDENTIFIER = 1 << 6;
/** An identifier that some code forbids, such as `yield`, `eval`, or a keyword spelled with an escape. */
export const RESTRICTED = 1 << 7;
export const STARTS_EXPRESSION = 1 << 8;
/** A number such as `010`, or a string with an escape such as `\1`. */
export const LEGACY_OCTAL = 1 << 9;

// An operator extends an expression when its precedence is above the level that the expression is read at.
export const LOWEST = 0;
export const COMMA = 1;
export const ASSIGNMENT = 2;
export const CONDITIONAL = 3;
const COALESCE = 4;
export const LOGICAL_AND = 6;
export const RELATIONAL = 11;
export const SHIFT = 12;
export const EXPONENT = 15;
export const UNARY = 16;
export const POSTFIX = 17;
export const CALL = 18;
export const MEMBER = 19;
export const PRIMARY = 20;

export const NAME = WORD | IDENTIFIER | STARTS_EXPRESSION;
const OPERAND = WORD | STARTS_EXPRESSION;

const PUNCTUATION = {
  "{": STARTS_EXPRESSION,
  "}": 0,
  "(": CALL | STARTS_EXPRESSION,
  ")": 0,
  "[": MEMBER | STARTS_EXPRESSION,
  "]": 0,
  "`": MEMBER | STARTS_EXPRESSION,
  ";": 0,
  ":": 0,
  "@": STARTS_EXPRESSION,
  "~": STARTS_EXPRESSION,
  ",": COMMA,
  ".": MEMBER,
  "?": CONDITIONAL,
  "=": ASSIGNMENT,
  "!": MEMBER | STARTS_EXPRESSION,
  "|": 7,
  "^": 8,
  "&": 9,
  "<": RELATIONAL | STARTS_EXPRESSION,
  ">": RELATIONAL,
  "+": 13 | STARTS_EXPRESSION,
  "-": 13 | STARTS_EXPRESSION,
  "*": 14,
  "/": 14 | STARTS_EXPRESSION,
  "%": 14,
  "?.": MEMBER,
  "=>": 0,
  "??": COALESCE,
  "||": 5,
  "&&": LOGICAL_AND,
  "==": 10,
  "!=": 10,
  "===": 10,
  "!==": 10,
  "<=": RELATIONAL,
  ">=": RELATIONAL,
  "<<": SHIFT,
  ">>": SHIFT,
  ">>>": SHIFT,
  "**": EXPONENT,
  "++": POSTFIX | STARTS_EXPRESSION,
  "--": POSTFIX | STARTS_EXPRESSION,
  "+=": ASSIGNMENT,
  "-=": ASSIGNMENT,
  "*=": ASSIGNMENT,
  "/=": ASSIGNMENT | STARTS_EXPRESSION,
  "%=": ASSIGNMENT,
  "**=": ASSIGNMENT,
  "<<=": ASSIGNMENT,
  ">>=": ASSIGNMENT,
  ">>>=": ASSIGNMENT,
  "&=": ASSIGNMENT,
  "|=": ASSIGNMENT,
  "^=": ASSIGNMENT,
  "&&=": ASSIGNMENT,
  "||=": ASSIGNMENT,
  "??=": ASSIGNMENT,
};

const WORDS = {
  break: WORD,
  case: WORD,
  catch: WORD,
  class: OPERAND,
  const: WORD,
  continue: WORD,
  debugger: WORD,
  default: WORD,
  delete: OPERAND,
  do: WORD,
  else: WORD,
  enum: WORD,
  export: WORD,
  extends: WORD,
  false: OPERAND,
  finally: WORD,
  for: WORD,
  function: OPERAND,
  if: WORD,
  import: OPERAND,
  in: WORD | RELATIONAL,
  instanceof: WORD | RELATIONAL,
  new: OPERAND,
  null: OPERAND,
  return: WORD,
  super: OPERAND,
  switch: WORD,
  this: OPERAND,
  throw: WORD,
  true: OPERAND,
  try: WORD,
  typeof: OPERAND,
  var: WORD,
  void: OPERAND,
  while: WORD,
  with: WORD,

  arguments: NAME | RESTRICTED,
  await: NAME | RESTRICTED,
  eval: NAME | RESTRICTED,
  implements: NAME | RESTRICTED,
  interface: NAME | RESTRICTED,
  let: NAME | RESTRICTED,
  package: NAME | RESTRICTED,
  private: NAME | RESTRICTED,
  protected: NAME | RESTRICTED,
  public: NAME | RESTRICTED,
  static: NAME | RESTRICTED,
  yield: NAME | RESTRICTED,

  abstract: NAME,
  accessor: NAME,
  as: NAME | RELATIONAL,
  assert: NAME,
  asserts: NAME,
  async: NAME,
  declare: NAME,
  defer: NAME,
  from: NAME,
  get: NAME,
  global: NAME,
  infer: NAME,
  is: NAME,
  keyof: NAME,
  meta: NAME,
  module: NAME,
  namespace: NAME,
  of: NAME,
  out: NAME,
  override: NAME,
  readonly: NAME,
  satisfies: NAME | RELATIONAL,
  set: NAME,
  source: NAME,
  target: NAME,
  type: NAME,
  unique: NAME,
  using: NAME,
};

export type Token =
  | keyof typeof PUNCTUATION
  | keyof typeof WORDS
  | "..."
  | "identifier"
  | "private name"
  | "string"
  | "number"
  | "bigint"
  | "end of file";

/** A node of the tree of punctuation: `=` leads to `==` and `=>`. */
export interface Punctuator {
  readonly token: Token;
  readonly traits: number;
  longer: (Punctuator | null)[] | null;
}

/** A word that the grammar knows, in a chain of those that share a slot. */
export interface Keyword {
  readonly token: Token;
  readonly traits: number;
  readonly next: Keyword | null;
}

function punctuatorTree(): readonly (Punctuator | null)[] {
  const roots = new Array<Punctuator | null>(128).fill(null);
  for (const [token, traits] of Object.entries(PUNCTUATION)) {
    let level = roots;
    for (let index = 0; index < token.length - 1; index++) {
      level = level[token.charCodeAt(index)]!.longer ??= new Array<Punctuator | null>(128).fill(null);
    }
    level[token.charCodeAt(token.length - 1)] = { token: token as Token, traits, longer: null };
  }
  return roots;
}

/** By the code of the first character. */
export const PUNCTUATORS = punctuatorTree();

const KEYWORD_SLOTS = 1024;

/** It takes no hash of the whole word, which the engine would compute slowly for each new string. */
function slotOf(word: string): number {
  return (word.charCodeAt(0) * 37 + word.charCodeAt(word.length - 1) * 11 + word.length) % KEYWORD_SLOTS;
}

function keywordTable(): readonly (Keyword | null)[] {
  const table = new Array<Keyword | null>(KEYWORD_SLOTS).fill(null);
  for (const [token, traits] of Object.entries(WORDS)) {
    table[slotOf(token)] = { token: token as Token, traits, next: table[slotOf(token)] };
  }
  return table;
}

const KEYWORDS = keywordTable();

/** What the grammar knows of a word, which is not empty. */
export function findKeyword(word: string): Keyword | null {
  let keyword = KEYWORDS[slotOf(word)];
  while (keyword !== null && (keyword.token.length !== word.length || keyword.token !== word)) keyword = keyword.next;
  return keyword;
}

/** Whether no code may use `name` for a variable. */
export function isKeyword(name: string): boolean {
  const keyword = findKeyword(name);
  return keyword !== null && (keyword.traits & IDENTIFIER) === 0;
}
