import { addCheckOptions, addRuleOptions, checkOptionsOf } from '../check-options.js';
import type { DefineCommand } from '../command.js';

const define: DefineCommand = (command, session) => {
  const { say } = session;
  command.description(
    say({
      en: 'show the libclang, build and targets that a check would use',
      ja: '検査に使う libclang・ビルド・ターゲットを表示する',
    }),
  );
  addRuleOptions(addCheckOptions(command, session), session).action(async () => {
    const { examine } = await import('../examination.js');
    for await (const { label, value, isFault } of examine(checkOptionsOf(command, session))) {
      process.stdout.write(`${say(label)}: ${typeof value === 'string' ? value : say(value)}\n`);
      if (isFault) process.exitCode = 2;
    }
  });
};
export default define;
