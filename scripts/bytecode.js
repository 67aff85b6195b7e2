// Saves the bytecode of a bundled program. It is run under the V8 flags that the program will have.
import fs from 'node:fs';
import v8 from 'node:v8';
import { compileScript, scriptFiles } from '../dist/scripts.js';

const name = process.argv[2];
// Every function is compiled now, and not at its first call. The flags are recorded when the bytecode is saved.
v8.setFlagsFromString('--no-lazy');
const script = compileScript(name);
v8.setFlagsFromString('--lazy');
fs.writeFileSync(scriptFiles(name).bytecode, script.createCachedData());
