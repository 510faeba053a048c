import { expect, it } from 'vitest';
import {
  isConnectionString,
  nameOfServer,
  parseConnectionString,
} from '../../../../mock-server/hosts/node/databases/connection-string.ts';

it.each([
  ['mysql://root@localhost/es?charset=utf8mb4', 'mysql://root@localhost:3306/es', ['from-env']],
  ['mysql://root:@localhost/es', 'mysql://root@localhost:3306/es', ['from-env']],
  ['mariadb://me:a@b:c/d#e?f@db.example:3307/es', 'mysql://me@db.example:3307/es', ['a@b:c/d#e?f']],
  ['mysql://me:a%40b@[::1]/my%20town', 'mysql://me@[::1]:3306/my town', ['a%40b', 'a@b']],
  ['mysql://me:100%@localhost/es', 'mysql://me@localhost:3306/es', ['100%']],
  ['mysql://localhost/es?user=me&password=a&socketPath=/tmp/s', 'mysql://me@(/tmp/s)/es', ['a']],
  ['set mysql_connection_string "mysql://me:a@localhost/es?charset=utf8mb4"', 'mysql://me@localhost:3306/es', ['a']],
  ['"server=db.example;uid=me;password=a=%40;database=es;"', 'mysql://me@db.example:3306/es', ['a=%40']],
  ['Data Source=db.example; User Id=me; Pwd=a; Db=es; Port=3307', 'mysql://me@db.example:3307/es', ['a']],
])('reads %s', (text, name, passwords) => {
  const addresses = parseConnectionString(text, 'from-env');
  expect(isConnectionString(text)).toBe(true);
  expect(nameOfServer(addresses[0])).toBe(name);
  expect(addresses.map(({ password }) => password)).toEqual(passwords);
});

it.each([
  ['mysql://me:secret@localhost', 'names no database'],
  ['mysql://me:secret@localhost:99999/es', 'port is not valid'],
  ['mysql://me:secret/es', 'not the address'],
  ['mysql:/me:secret@localhost/es', 'not the address'],
  ['me:secret@localhost/es', 'not the address'],
  ['postgres://me:secret@localhost/es', 'not the address'],
])('refuses %s without repeating its password', (text, cause) => {
  expect(isConnectionString(text)).toBe(true);
  expect(() => parseConnectionString(text, undefined)).toThrow(new RegExp(`^(?!.*secret).*${cause}`));
});

it.each(['sv.db', 'C:\\server\\me@home.sql', './mysql/dump.sql'])('takes %s for a file', (text) => {
  expect(isConnectionString(text)).toBe(false);
});
