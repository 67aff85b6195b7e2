/** Picks what to precompile for each unit. */
import type { CompileCommand } from '../../model/command.js';
import { groupBy } from '../../model/group-by.js';
import type { Prefix } from '../../model/prefix.js';
import { heavyHeaders } from '../../model/standard-headers.js';
import { includeFolders, includePath } from '../include-path.js';
import { Runs } from './runs.js';
import { chooseStandardHeaders } from './standard-headers.js';
import { headerFinder } from './text.js';

/** A shared run, unless it would leave the unit to parse much of the C++ library that it could have precompiled. */
export function choosePrefixes(commands: readonly CompileCommand[]): Map<CompileCommand, Prefix> {
  const prefixes = new Map<CompileCommand, Prefix>();
  const groups = groupBy(commands, (each) => JSON.stringify([each.language, each.arguments, each.prelude]));
  for (const group of groups.values()) {
    const flags = group[0]?.arguments ?? [];
    const find = headerFinder(includePath(flags).flatMap(({ folder, isSystem }) => (isSystem ? [] : folder)));
    const findAny = headerFinder(includeFolders(flags));
    const standard = chooseStandardHeaders(group, findAny);
    for (const [command, { run, reaches }] of new Runs(group, find).choose()) {
      const heavy = standard.get(command)?.headers.filter((name) => heavyHeaders.has(name)) ?? [];
      if (heavy.every((name) => reaches.has(name))) prefixes.set(command, run);
    }
    const rest = group.filter((command) => !prefixes.has(command));
    for (const [command, prefix] of rest.length < group.length ? chooseStandardHeaders(rest, findAny) : standard)
      prefixes.set(command, prefix);
  }
  return prefixes;
}
