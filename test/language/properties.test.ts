import assert from 'node:assert/strict';
import { parseMargin } from '../../src/graph/margin';
import { type Question, REMOVALS, ROLES } from '../../src/graph/question';
import { resolveQuestion, type Settings } from '../../src/graph/resolve';
import { Analysis } from '../../src/language/features/analysis';
import { check } from '../../src/language/features/check';
import { complete } from '../../src/language/features/completion';
import { format } from '../../src/language/features/formatting';
import { hover } from '../../src/language/features/hover';
import { rename } from '../../src/language/features/rename';
import { readGraphLanguage } from '../../src/language/syntax/parser';
import { saveQuestion } from '../../src/language/features/saveQuestion';
import { isName } from '../../src/language/features/tokens';
import type { Random } from '../support/random';
import { forEachSample, randomName } from './samples';
import { applyEdits, meaningOf } from './support';

const SAMPLES = 2000;
const NOISE = [
  ...'-><=",;#%\\/ \n\r\0“”‘’→←1e.',
  '->',
  '--',
  'at',
  'node ',
  'k ',
  '*',
  'sink ',
  'within ',
  '\ud800',
  '\ufeff',
  '',
];

function mutate(text: string, random: Random): string {
  for (let left = 1 + random.below(4); left > 0; left--) {
    const at = random.below(text.length + 1);
    text = text.slice(0, at) + random.pick(NOISE) + text.slice(at + random.pick([0, 0, 1, 5]));
  }
  return text;
}

function edgesOf(text: string): string[] {
  const reading = readGraphLanguage(text);
  assert.deepEqual(reading.diagnostics, []);
  const { graph } = reading;
  return meaningOf({ graph, sources: [], sinks: [], diagnostics: [] }).slice(0, graph.from.length);
}

function commentsOf(analysis: Analysis): string[] {
  return [...analysis.tokens].filter(({ type }) => type === 'comment').map((token) => analysis.textOf(token).trimEnd());
}

describe('the language, on random files', () => {
  it('reads what was written', () => {
    forEachSample(SAMPLES, ({ text, edges }) => assert.deepEqual(edgesOf(text), edges));
  });

  it('gives any mutation only diagnostics and edits that lie in the text', () => {
    let broken = 0;
    forEachSample(SAMPLES, (sample, random) => {
      const text = mutate(sample.text, random);
      const analysis = new Analysis(text);
      if (analysis.reading.diagnostics.length > 0) broken++;
      for (const { place, fixes } of check(analysis)) {
        assert.ok(place);
        assert.match(analysis.textOf(analysis.spanOf(place)), new RegExp(`^[^\r\n]{${place.length}}$`));
        for (const { edits } of fixes) assert.notEqual(applyEdits(text, edits), text);
      }
      for (let offset = 0; offset <= text.length; offset += 1 + random.below(8)) {
        for (const answer of [complete(analysis, offset), hover(analysis, offset)]) {
          assert.ok(!answer || (answer.span.start <= offset && offset <= answer.span.end));
        }
      }
    });
    assert.ok(broken > SAMPLES / 2);
  });

  it('formats once and for all, keeping meaning, comments and errors', () => {
    forEachSample(2 * SAMPLES, (sample, random) => {
      const before = new Analysis(random.pick([sample.text, mutate(sample.text, random)]));
      const after = new Analysis(applyEdits(before.text, format(before)));
      const essence = (each: Analysis) => [
        meaningOf(each.reading),
        commentsOf(each),
        each.reading.diagnostics.map(({ code }) => code),
      ];
      assert.deepEqual(essence(after), essence(before));
      assert.deepEqual(format(after), []);
    });
  });

  it('renames without changing the graph or the question', () => {
    let renamed = 0;
    forEachSample(SAMPLES, ({ text }, random) => {
      const analysis = new Analysis(text);
      const mentions = [...analysis.tokens].filter((token) => isName(token) && token.subject >= 0);
      if (mentions.length === 0) return;
      const [{ start, subject }, name] = [random.pick(mentions), randomName(random)];
      const { graph } = analysis.reading;
      const renaming = rename(analysis, start, JSON.stringify(name));
      if ('refusal' in renaming) return assert.ok(graph.names.includes(name));
      renamed++;
      const after = readGraphLanguage(applyEdits(text, renaming.edits));
      const lines = { edgeLines: graph.edgeLines, nodeLines: graph.nodeLines };
      assert.deepEqual(after.diagnostics, []);
      assert.deepEqual({ ...after.graph, ...lines }, { ...graph, names: graph.names.with(subject, name) });
      const { question } = resolveQuestion(analysis.reading);
      if (question) assert.deepEqual(resolveQuestion(after).question, question);
    });
    assert.ok(renamed > SAMPLES / 2);
  });

  it('saves any settings so that the file asks what they ask', () => {
    forEachSample(SAMPLES, ({ text, edges }, random) => {
      const settings: Settings = {
        sources: [randomName(random)],
        sinks: [randomName(random)],
        openEnds: ROLES.filter(() => random.below(2) === 0),
        k: random.pick([undefined, null, 3, 10]),
        mode: random.pick([undefined, 'all', 'minimal'] as const),
        cutOff: random.pick([undefined, null, 7]),
        remove: random.pick([undefined, null, ...REMOVALS]),
        within: random.pick([undefined, null, parseMargin('0'), parseMargin('2.5%')]),
      };
      const saved = applyEdits(text, saveQuestion(text, settings));
      const wanted = resolveQuestion(readGraphLanguage(text), { ...settings, names: 'id', lenient: true });
      const found = resolveQuestion(readGraphLanguage(saved));
      // A sample may lack the node, or have it under another spelling of the same number.
      if (wanted.question && !found.errors.some(({ code }) => code === 'unknown-terminal')) {
        assert.deepEqual(found.errors, []);
        const withoutNodes = (question?: Question) => ({
          ...question,
          sources: question?.sources.length,
          sinks: question?.sinks.length,
        });
        assert.deepEqual([withoutNodes(found.question), found.k], [withoutNodes(wanted.question), wanted.k]);
      }
      assert.deepEqual(edgesOf(saved), edges);
      assert.deepEqual(commentsOf(new Analysis(saved)), commentsOf(new Analysis(text)));
    });
  });

  it('saves a question that reads back, and keeps edges and comments', () => {
    forEachSample(SAMPLES, ({ text, edges }, random) => {
      const [source, sink, k] = [randomName(random), randomName(random), 1 + random.below(9)];
      const saved = applyEdits(text, saveQuestion(text, { sources: [source], sinks: [sink], k, mode: 'minimal' }));
      const after = new Analysis(saved);
      const header = [`source <${source}>`, `sink <${sink}>`, `k ${k}`, 'cuts minimal'];
      assert.deepEqual(meaningOf(after.reading).slice(0, header.length), header);
      assert.deepEqual(edgesOf(saved), edges);
      assert.deepEqual(commentsOf(after), commentsOf(new Analysis(text)));
    });
  });
});
