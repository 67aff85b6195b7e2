import { assessProject } from '../../check.js';
import { addCheckOptions, addRuleOptions, checkOptionsOf } from '../check-options.js';
import type { DefineCommand } from '../command.js';
import { addReportOptions, destinationsOf, writeReports } from '../report-options.js';

const define: DefineCommand = (command, session) => {
  const { say } = session;
  command.description(say({ en: 'check C++ code against the convention', ja: 'C++ のコードを規約に照らして検査する' }));
  for (const add of [addRuleOptions, addReportOptions, addCheckOptions]) add(command, session);
  command.action(async () => {
    const destinations = destinationsOf(command);
    await writeReports(await assessProject(checkOptionsOf(command, session)), destinations, session);
  });
};

export default define;
