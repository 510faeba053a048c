/** A table's or a column's name in a query. MySQL and SQLite both take backticks. */
export function quoted(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}
