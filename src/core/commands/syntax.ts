export interface ArgumentShape {
  name?: string;
  type?: string;
  optional?: boolean;
}

/** As in Lilia, every other type prints as "string", "number" included. */
export function printedTypeOf(type: string | undefined): string {
  if (type === 'boolean') return 'bool';
  return type === 'player' || type === 'table' || type === 'bool' ? type : 'string';
}

export function syntaxOf({ name, type, optional }: ArgumentShape): string {
  const printed = printedTypeOf(type);
  return `[${printed} ${name ?? printed}${optional ? ' optional' : ''}]`;
}

export function buildSyntaxFromArguments(args: readonly ArgumentShape[] = []): string {
  return args.map(syntaxOf).join(' ');
}
