/** What `bin/escr.js` runs. The two calls whose cost would be all start-up are answered without loading the program. */
import { version } from '../files/installation.js';
import { runScript } from '../files/scripts.js';

// A reader such as `head` or a pager may close the pipe early; the exit code still tells the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const [command, ...args] = process.argv.slice(2);
if (command === '--version' || command === '-V') console.log(version);
else if (command !== 'explain' || !(await (await import('./quick-explain.js')).explainQuickly(args))) runScript('cli');
