import { runScript } from '../../files/scripts.js';

runScript('worker');
