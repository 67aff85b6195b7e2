/** Asks the questions of `escr init` in a terminal. */
import * as clack from '@clack/prompts';
import picocolors from 'picocolors';
import type { Answer, Prompter } from '../convention/init/prompter.js';
import { UserError } from '../model/errors.js';
import type { Text } from '../model/text.js';

export function terminalPrompter(say: (text: Text) => string): Prompter {
  // Questions are no part of the result, which `--print` sends to standard output.
  const output = process.stderr;
  const words = (text: Text): string => say(text).replaceAll('`', '');
  const answered = <Value>(value: Value | symbol): Value => {
    if (!clack.isCancel(value)) return value as Value;
    throw new UserError({ en: 'cancelled; nothing was written', ja: '中止しました。何も書き込んでいません' });
  };
  // By index, since clack tells answers apart by value and cannot take every type.
  const optionsOf = <Value>(answers: readonly Answer<Value>[]): clack.Option<number>[] =>
    answers.map(({ label, hint }, value) => ({ value, label: words(label), hint: hint && words(hint) }));
  const list = { output, maxItems: 16, showInstructions: false };

  clack.intro('escr init', { output });
  return {
    step: (title) => clack.log.step(picocolors.bold(say(title)), { output }),
    end: () => clack.outro(say({ en: 'That is all.', ja: '質問は以上です。' }), { output }),
    async confirm(question, initialValue) {
      const [active, inactive] = [say({ en: 'Yes', ja: 'はい' }), say({ en: 'No', ja: 'いいえ' })];
      return answered<boolean>(
        await clack.confirm({ message: words(question), initialValue, active, inactive, output }),
      );
    },
    async text(question, initialValue, problem) {
      const validate = (answer = ''): string | undefined => {
        const wrong = problem?.(answer.trim());
        return wrong && say(wrong);
      };
      return answered<string>(await clack.text({ message: words(question), initialValue, validate, output })).trim();
    },
    async one(question, answers, initial) {
      const initialValue = Math.max(
        0,
        answers.findIndex(({ value }) => value === initial),
      );
      const picked = answered<number>(
        await clack.select({ message: words(question), options: optionsOf(answers), initialValue, ...list }),
      );
      return (answers[picked] as (typeof answers)[number]).value;
    },
    async some(question, answers, initial) {
      const message = `${words(question)} ${say({ en: '(Space marks, Enter goes on)', ja: '(スペースで選択、Enter で確定)' })}`;
      const initialValues = answers.flatMap(({ value }, i) => (initial.includes(value) ? [i] : []));
      const picked = answered<number[]>(
        await clack.multiselect({ message, options: optionsOf(answers), initialValues, required: false, ...list }),
      );
      return picked.map((i) => (answers[i] as (typeof answers)[number]).value);
    },
  };
}
