#!/usr/bin/env node
const [command, ...args] = process.argv.slice(2);
const isDone = command === 'explain' && (await (await import('../dist/quick-explain.js')).explainQuickly(args));
if (!isDone) await import('../dist/cli.js');
