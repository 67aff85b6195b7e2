import type { Command } from 'commander';
import { presetNames } from '../convention/presets.js';
import type { Session } from './command.js';

export interface ConventionFlags {
  readonly config?: string;
  readonly preset?: string;
}

/** Adds the options that `loadConvention` takes. */
export function addConventionOptions(command: Command, { say }: Session): Command {
  const presets = presetNames.join(', ');
  return command
    .option(
      '--config <file>',
      say({ en: 'the convention (default: the nearest escr.yaml)', ja: '規約ファイル (既定: 最も近い escr.yaml)' }),
    )
    .option(
      '--preset <name>',
      say({ en: `in place of its extends: ${presets}`, ja: `extends の代わりに使う: ${presets}` }),
    );
}
