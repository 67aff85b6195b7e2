// Scaffolds a rule and its fixture: npm run new-rule -- R2.5.2 unsigned-negation
import fs from 'node:fs';
import path from 'node:path';
import { guideRule, type GuideRule } from '../src/guide/catalog.js';
import { normaliseId, unknownRule } from '../src/guide/ids.js';

const FOLDERS = [
  'r1-areas',
  'r2-data',
  'r3-behaviour',
  'm1-readability',
  'm2-modification',
  'm3-simplicity',
  'm4-uniformity',
  'm5-testing',
  'p1-compiler',
  'p2-localisation',
  'e1-efficiency',
];

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function source({ id, alternatives }: GuideRule): string {
  const words = "{ en: '', ja: '' }";
  const numbers = Array.from({ length: alternatives }, (_, i) => i + 1);
  const examples =
    alternatives > 0
      ? numbers.map((n) => `    { options: { choose: ${n} }, bad: '', good: '' },`)
      : ["    { bad: '', good: '' },"];
  const options = ['  options: {', '    choose: choice([', ...numbers.map(() => `      ${words},`), '    ]),', '  },'];
  return [
    ...(alternatives > 0 ? ["import { choice } from '../options.js';"] : []),
    "import { defineRule } from '../rule.js';",
    '',
    'export default defineRule({',
    `  id: '${id}',`,
    ...['title', 'why', 'limits'].map((field) => `  ${field}: ${words},`),
    '  examples: [',
    ...examples,
    '  ],',
    "  subject: 'structure',",
    ...(alternatives > 0 ? options : []),
    '  messages: {',
    `    found: () => (${words}),`,
    '  },',
    '  check: ({ report, messages }) => ({',
    '    goto(node) {',
    '      report(node, messages.found());',
    '    },',
    '  }),',
    '});',
    '',
  ].join('\n');
}

// It fails until the rule reports what the fixture marks, so a scaffold cannot pass for a finished rule.
const FIXTURE = `// Put code that breaks the rule on the marked line, and near misses around it.
void example()
{
    // expect: violation
}
`;

const [typed = '', name = ''] = process.argv.slice(2);
if (!/^[a-z\d]+(-[a-z\d]+)*$/.test(name)) fail('usage: npm run new-rule -- ID short-name');
const rule = guideRule(normaliseId(typed)) ?? fail(unknownRule(typed).en);
const folder = `src/rules/${FOLDERS.find((each) => each.startsWith(`${rule.practice.toLowerCase()}-`))}`;
const existing = fs.existsSync(folder) && fs.readdirSync(folder).find((file) => file.startsWith(`${rule.id}-`));
if (existing) fail(`${rule.id} is already in ${folder}/${existing}`);

const files = { [`${folder}/${rule.id}-${name}.ts`]: source(rule), [`test/fixtures/${rule.id}/basic.cpp`]: FIXTURE };
for (const [file, content] of Object.entries(files).filter(([file]) => !fs.existsSync(file))) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  console.log(`wrote ${file}`);
}
console.log(`Fill them in, then run: npm run test:rules -- ${rule.id}`);
