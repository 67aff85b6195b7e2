/** A rule as this project has it, with the convention's choice filled in. */
import type { RuleVerdict } from '../compliance/assessment.js';
import { alternativesOf } from '../convention/option-text.js';
import type { Text } from '../model/text.js';
import type { ExampleCode } from '../rules/rule.js';
import { listingsOf } from './manual/examples.js';

/** The alternative that the convention chose, for a rule that has several. */
export function choiceOf({ rule, options: { choose } }: RuleVerdict): Text | undefined {
  const chosen = alternativesOf(rule.options)[Number(choose) - 1];
  return chosen && { en: `(${choose}) ${chosen.en}`, ja: `(${choose}) ${chosen.ja}` };
}

/** Only an example that holds under the convention's options: another could show the opposite of the rule. */
export function exampleOf({ rule, options }: RuleVerdict): { bad: string; good: string } | undefined {
  const example = rule.examples.find((candidate) =>
    Object.entries(rule.options ?? {}).every(([name, option]) => {
      const assumed = candidate.options?.[name] ?? option.default;
      return JSON.stringify(assumed) === JSON.stringify(options[name]);
    }),
  );
  return example && { bad: listing(example.bad), good: listing(example.good) };
}

function listing(example: ExampleCode): string {
  return listingsOf(example)
    .map(({ file, code }) => (file ? `// ${file}\n${code}` : code))
    .join('\n\n');
}
