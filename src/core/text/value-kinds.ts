const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  function: 'a function',
  undefined: 'nothing',
  nonoptional: 'a value',
};

/** A schema's name for a type, as a person would say it. */
export function kindOfValue(type: string): string {
  return KINDS[type] ?? type;
}
