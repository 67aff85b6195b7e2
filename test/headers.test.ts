// The stand-in library in headers/, which is all that a target such as RX has.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { packageRoot } from '../src/files/installation.js';
import { checkJson } from './support/cli.js';
import { folderWith, type Files } from './support/folder.js';

function errorsIn(files: Files, ...flags: string[]) {
  const { units } = checkJson(folderWith(files), ['--target-preset', 'rx', '--rules', 'R2.1.1', '--', ...flags]);
  assert.equal(units.length, Object.keys(files).length);
  return units.flatMap(({ file, errors }) => errors.map(({ message }) => `${file}: ${message}`));
}

function includeAll(folder: string) {
  const names = fs.readdirSync(path.join(packageRoot, 'headers', folder)).filter((name) => name !== 'bits');
  return names.map((name) => `#include <${name}>\n`).join('');
}

test('the headers compile in the oldest standard and in a late one', () => {
  for (const standard of ['c++03', 'c++23'])
    assert.deepEqual(errorsIn({ 'a.cpp': includeAll('c') + includeAll('c++') }, `-std=${standard}`), []);
});

test('they have the float functions, the classification of numbers, the formats of scanf and std::byte', () => {
  const files = {
    'a.cpp': `${includeAll('c++')}
bool odd(float x) { return std::fpclassify(std::sinf(x)) == FP_SUBNORMAL || std::isless(x, std::nan("")); }
int parse(const char *text, std::uint32_t *value) { return std::sscanf(text, "%" SCNu32, value); }
constexpr std::byte mix(std::byte a) { a <<= 4; return (a | std::byte{1}) & ~std::byte{0x80}; }
static_assert(std::to_integer<int>(mix(std::byte{0x1F})) == 0x71);`,
    'b.c': `${includeAll('c')}int odd(float x) { return fpclassify(x) == FP_SUBNORMAL || isless(x, nanf("")); }`,
  };
  assert.deepEqual(errorsIn(files), []);
});
