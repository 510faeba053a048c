/** Offsets into the file's text. */
export interface Range {
  start: number;
  end: number;
}

export interface Identifier extends Range {
  name: string;
}

export interface Literal extends Range {
  type: 'literal';
  value: string | number | boolean | undefined;
}

export interface Name extends Identifier {
  type: 'name';
}

export interface Member extends Range {
  type: 'member';
  object: Expression;
  key: Identifier;
}

export interface Call extends Range {
  type: 'call';
  callee: Expression;
  /** The name after a colon. */
  method?: Identifier;
  args: Expression[];
  /** With its brackets, if it has any. */
  argsRange: Range;
}

export interface FunctionNode extends Range {
  type: 'function';
  params: Name[];
  isVararg: boolean;
  /** Declared with a colon, and so with a `self` that is not among `params`. */
  isMethod: boolean;
  /** With its brackets. */
  paramsRange: Range;
  body: Statement[];
}

export interface TableField extends Range {
  /** For `name = value`. */
  name?: Identifier;
  /** For `[key] = value`. */
  key?: Expression;
  value: Expression;
}

export interface TableNode extends Range {
  type: 'table';
  fields: TableField[];
}

export type Expression =
  | Literal
  | Name
  | Member
  | Call
  | FunctionNode
  | TableNode
  | (Range & { type: 'index'; object: Expression; key: Expression })
  | (Range & { type: 'unary'; operator: string; operand: Expression })
  | (Range & { type: 'binary'; operator: string; left: Expression; right: Expression })
  | (Range & { type: 'brackets'; inner: Expression })
  | (Range & { type: 'vararg' })
  /** FiveM's `name`, which stands for a number. */
  | (Range & { type: 'hash' });

/** `function a.b:c() end` is one too, with `a.b.c` as its target. */
export interface Assignment extends Range {
  type: 'assign';
  targets: Expression[];
  values: Expression[];
  isDeclaration?: boolean;
}

export interface Local extends Range {
  type: 'local';
  names: Name[];
  values: Expression[];
  isDeclaration?: boolean;
}

export interface Return extends Range {
  type: 'return';
  values: Expression[];
}

export interface If extends Range {
  type: 'if';
  /** The last has no condition if it is an `else`. */
  clauses: { condition?: Expression; body: Statement[] }[];
}

export interface Loop extends Range {
  type: 'while' | 'repeat' | 'count' | 'each';
  names: Name[];
  /** The condition, the bounds and step, or the iterator. */
  values: Expression[];
  body: Statement[];
}

export type Statement =
  | Assignment
  | Local
  | Return
  | If
  | Loop
  | (Range & { type: 'invoke'; call: Call })
  | (Range & { type: 'do'; body: Statement[] })
  | (Range & { type: 'break' | 'continue' })
  | (Range & { type: 'goto' | 'label'; label: string });

export type Node = Expression | Statement;
