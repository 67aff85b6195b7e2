/** One finding, as a card for the screen and as a row for paper. */
import {
  CONTEXT_LINES,
  findingStates,
  type PageData,
  type PageFinding,
  type PagePlace,
  type PageRule,
  type PageWords,
} from '../src/report/html/page-data.js';
import { element, withCode } from './dom.js';
import { excerpt, listing } from './source.js';

function placeText({ files }: PageData, [file, line, column]: PagePlace): string {
  return `${files[file]?.name}:${line}:${column}`;
}

function badge({ words }: PageData, stateNumber: number): HTMLElement {
  const state = findingStates[stateNumber] ?? 'violations';
  return element('span', `badge ${state}`, words.states[state]);
}

export function findingCard(data: PageData, finding: PageFinding): HTMLElement {
  const [place, message, ruleNumber, state, symbol, waiver, notes = []] = finding;
  const { strings } = data;
  const rule = data.rules[ruleNumber];
  const card = element(
    'article',
    'card finding',
    element('h3', '', badge(data, state), element('b', '', rule?.id), element('span', '', strings[message])),
    element(
      'p',
      'where',
      element('code', '', placeText(data, place)),
      symbol > 0 && element('code', 'muted', strings[symbol]),
      waiver > 0 && element('b', '', strings[waiver]),
    ),
    excerpt(data, place, CONTEXT_LINES),
    ...notes.map(([at, text]) =>
      element(
        'div',
        'note',
        element('p', 'where', strings[text], element('code', 'muted', placeText(data, at))),
        excerpt(data, at, 0),
      ),
    ),
    rule && explanation(rule, data.words),
  );
  card.tabIndex = -1;
  return card;
}

function explanation({ title, choice, why, example }: PageRule, words: PageWords): HTMLElement {
  const sample = (label: string, code: string): HTMLElement =>
    element('figure', '', element('figcaption', 'muted', label), listing(code));
  return element(
    'details',
    '',
    element('summary', '', ...withCode(title)),
    ...[choice, why].map((text) => text && element('p', '', ...withCode(text))),
    example && element('div', 'examples', sample(words.bad, example.bad), sample(words.good, example.good)),
  );
}

/** Lets a path break after its slashes. */
function breakable(path: string): (Node | string)[] {
  return path.split(/(?<=\/)/).flatMap((part) => [part, element('wbr', '')]);
}

export function findingRow(data: PageData, [place, message, rule, state, , waiver]: PageFinding): HTMLElement {
  const { strings, files, rules } = data;
  const code = strings[files[place[0]]?.lines[place[1]] ?? 0]?.trim().slice(0, 160);
  return element(
    'tr',
    '',
    element('td', '', badge(data, state), element('small', '', strings[waiver])),
    element('th', '', rules[rule]?.id),
    element('td', '', ...breakable(placeText(data, place))),
    element('td', '', strings[message], element('small', '', element('code', '', code))),
  );
}
