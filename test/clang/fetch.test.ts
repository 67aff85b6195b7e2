import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { fetchClang } from '../../src/clang/fetch.js';
import { Folder } from '../support/folder.js';

const LIBRARIES = 'usr/lib/llvm-21/lib';

/** A machine whose apt, dpkg-deb and ldd are scripts: nothing is downloaded. `replaced` has other bodies for them. */
function machineWith(replaced: Record<string, string> = {}) {
  const scripts = {
    'apt-cache': "printf 'libclang1-14\\nlibclang1-21\\nlibclang1-19\\n'",
    'apt-get': `case "$*" in
      *--simulate*) printf 'Inst libz3-4 (4.8 Debian)\\nInst libc6 [2.35] (2.36 Debian)\\nInst perl (5 Debian)\\n';;
      *' download '*) for word; do case $word in lib*) : > "$word.deb";; esac; done;;
    esac`,
    'dpkg-deb': `to="$3/${LIBRARIES}"; mkdir -p "$to/clang/21/include"
    case $2 in
      */libclang1-21.deb) : > "$to/libclang-21.so.1";;
      */libllvm21.deb) : > "$to/libLLVM.so";;
      */libz3-4.deb) : > "$to/libz3.so";;
      */libclang-common-21-dev.deb) : > "$to/clang/21/include/stddef.h";;
      *) exit 1;;
    esac`,
    ldd: `case $1 in */libclang*) needs='libLLVM.so libz3.so';; */libLLVM.so) needs=libz3.so;; esac
    for name in $needs; do echo "$name => \${1%/*}/$name (0x1)"; done`,
    ...replaced,
  };
  const files = Object.entries(scripts).map(([name, body]) => [
    `bin/${name}`,
    `#!/bin/sh\nPATH=/usr/bin:/bin\n${body}\n`,
  ]);
  const machine = new Folder().write(Object.fromEntries(files), 0o755);
  return {
    machine,
    fetch: () => fetchClang(machine.path('cache/debian'), () => undefined, machine.path('bin')),
    cached: () => fs.readdirSync(machine.path('cache')),
  };
}

describe('fetching libclang', { skip: process.platform === 'win32' && 'its programs are shell scripts' }, () => {
  test('takes the newest on offer and what the machine lacks, to be loaded in the order of need', async () => {
    const { machine, fetch, cached } = machineWith();
    const at = (name: string) => machine.path(`cache/debian/${LIBRARIES}/${name}`);
    assert.deepEqual(await fetch(), {
      library: at('libclang-21.so.1'),
      preload: [at('libz3.so'), at('libLLVM.so')],
      includeFolder: at('clang/21/include'),
      major: 21,
    });
    assert.deepEqual(cached(), ['debian']);
  });

  test('replaces a damaged copy, and two at once get the same one', async () => {
    const { machine, fetch, cached } = machineWith();
    machine.write({ 'cache/debian/install.json': '{' });
    const [first, second] = await Promise.all([fetch(), fetch()]);
    assert.deepEqual(first, second);
    assert.ok(fs.existsSync(first.library));
    assert.deepEqual(cached(), ['debian']);
  });

  test('a failure names its cause and leaves nothing behind', async () => {
    const failures: [Record<string, string>, RegExp][] = [
      [{ 'apt-cache': 'echo libclang1-14' }, /apt offers no libclang 19 or later/],
      [{ 'apt-cache': '', 'apt-get': 'echo "E: Failed to fetch" >&2; exit 100' }, /apt-get failed: Failed to fetch/],
      [{ 'dpkg-deb': 'mkdir -p "$3"' }, /hold no libclang/],
      [{ ldd: 'echo "libedit.so.2 => not found"' }, /it needs libedit\.so\.2/],
    ];
    for (const [replaced, cause] of failures) {
      const { fetch, cached } = machineWith(replaced);
      await assert.rejects(fetch(), cause);
      assert.deepEqual(cached(), []);
    }
  });
});
