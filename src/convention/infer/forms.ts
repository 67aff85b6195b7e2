/** Infers the forms of guards, endless loops and comments, and the order of access sections. */
import type { Text } from '../../model/text.js';
import { census, OTHER_STYLE } from './census.js';
import {
  agreement,
  best,
  byFile,
  byPlace,
  CLEAR_MAJORITY,
  countOf,
  fileAgreement,
  prevailing,
  units,
  type Probe,
  type Proposal,
} from './probe.js';

export function formProbes(): Probe[] {
  return [guardProbe(), endlessLoopProbe(), commentProbe(), accessOrderProbe()];
}

function guardProbe(): Probe {
  const id = 'M4.4.6';
  const trials = [{ style: 'ifndef', name: 'file' }, { style: 'ifndef' }, { style: 'pragma-once' }].map((options) => ({
    id,
    options,
  }));
  return { id, trials, propose: (evidence) => prevailing(trials, evidence, units.headers, byFile) };
}

function endlessLoopProbe(): Probe {
  const trial = { id: census.id, options: { of: 'endlessLoops' } };
  return {
    id: 'M1.9.2',
    trials: [trial],
    propose(evidence) {
      const loops = evidence.violations(trial).map(({ message }) => message.en);
      const styles = [...new Set(loops)].filter((style) => style !== OTHER_STYLE).sort();
      if (styles.length === 0) return undefined;
      const uses = (style: string): number => countOf(loops, (loop) => loop === style);
      const style = best(styles, uses);
      return { value: { style }, ...agreement(uses(style), loops.length, units.loops) };
    },
  };
}

const FILE_HEADERS = ['SPDX-License-Identifier', 'Copyright', '[@\\\\]file'];

/** Most code mixes forms of comment on purpose, so each part is proposed only where the habit is clear. */
function commentProbe(): Probe {
  const id = 'M4.2.1';
  const styles = ['line', 'block'].map((style) => ({ id, options: { style } }));
  const fileHeaders = FILE_HEADERS.map((fileHeader) => ({ id, options: { fileHeader } }));
  const functionHeader = { id, options: { functionHeader: true } };
  return {
    id,
    trials: [...styles, ...fileHeaders, functionHeader],
    propose(evidence) {
      const byFiles = (trial: (typeof fileHeaders)[number] | typeof functionHeader): Proposal => ({
        value: trial.options,
        ...fileAgreement(evidence.violations(trial), evidence),
      });
      const style = prevailing(styles, evidence, units.comments, byPlace);
      // Headers that define no function would agree whatever the habit, so this one must hold everywhere.
      const documented =
        style && evidence.violations(functionHeader).length === 0 ? byFiles(functionHeader) : undefined;
      const parts = [style, best(fileHeaders.map(byFiles), ({ share }) => share), documented].filter(
        (part): part is Proposal => (part?.share ?? 0) >= CLEAR_MAJORITY,
      );
      if (parts.length === 0) return style && { ...style, isSuggestion: true };
      const remarks = (language: keyof Text): string =>
        parts
          .map(
            ({ value, comment }) => `${parts.length > 1 ? `${Object.keys(value).join()}: ` : ''}${comment?.[language]}`,
          )
          .join('; ');
      return {
        value: Object.fromEntries(parts.flatMap(({ value }) => Object.entries(value))),
        comment: { en: remarks('en'), ja: remarks('ja') },
        share: Math.min(...parts.map(({ share }) => share)),
      };
    },
  };
}

function accessOrderProbe(): Probe {
  const id = 'M4.4.8';
  const order = ['public', 'protected', 'private'];
  const trials = [order, order.toReversed()].map((each) => ({ id, options: { order: each } }));
  return { id, trials, propose: (evidence) => prevailing(trials, evidence, units.files, byFile) };
}
