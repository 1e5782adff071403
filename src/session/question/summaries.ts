// What the page is told of the file and the question.

import { displayName } from '../../graph/graph';
import type { Role } from '../../graph/question';
import type { EndSummary, FileSummary, QuestionSummary } from '../../protocol/messages';
import { titleOf } from '../../protocol/nodeOrEdge';
import { type Choices, QUESTION_CHOICES } from '../../protocol/savedState';
import { choicesInEffect, type PanelQuestion } from './panelQuestion';

const MOST_DIAGNOSTICS = 50;
const MOST_TERMINALS = 30;

/** `listed` is what the list comes from: `newest`, or an earlier reading while that one has errors. */
export function summarizeFile(newest: PanelQuestion, listed: PanelQuestion | undefined): FileSummary {
  const { reading, errors } = newest;
  const diagnostics = [...newest.warnings, ...reading.diagnostics];
  const remarks = ['warning', 'note'].flatMap((kind) => diagnostics.filter(({ severity }) => severity === kind));
  const former = listed?.reading.format === reading.format ? listed.reading : undefined;
  return {
    format: reading.format,
    empty: newest.readable && reading.graph.names.length === 0,
    errors: errors.slice(0, MOST_DIAGNOSTICS),
    errorCount: errors.length,
    remarks: remarks.slice(0, MOST_DIAGNOSTICS),
    remarkCount: remarks.length,
    stale: errors.length > 0 && listed?.askable === true,
    counts: (newest.readable ? newest : (listed ?? newest)).reading.counts,
    // A choice that led to an error can then still be changed.
    endColumns: reading.endColumns ?? former?.endColumns,
    weightColumns: reading.weightColumns ?? former?.weightColumns,
    nodeWeightColumns: reading.nodeWeightColumns ?? former?.nodeWeightColumns,
    positionsFile: reading.positionsFile,
    firstRows: reading.firstRows,
  };
}

export function summarizeQuestion(asked: PanelQuestion, choices: Choices): QuestionSummary {
  const { reading, question, k, whatIfTargets } = asked;
  const { mode, cutOff, remove, within } = question;
  const inEffect = choicesInEffect(asked, choices);
  return {
    ends: { source: summarizeEnd(asked, 'source'), sink: summarizeEnd(asked, 'sink') },
    k,
    mode,
    cutOff,
    remove,
    within,
    whatIfs: choices.whatIfs.map((whatIf, index) => {
      const target = whatIfTargets[index];
      const lastTitle = 'node' in whatIf ? whatIf.node : `${whatIf.edge.from} → ${whatIf.edge.to}`;
      const { id, action } = whatIf;
      return { id, action, missing: !target, title: target ? titleOf(reading.graph, target) : lastTitle };
    }),
    differsFromFile: QUESTION_CHOICES.some((choice) => inEffect[choice] !== undefined),
  };
}

function summarizeEnd({ reading: { graph }, question, openEnds }: PanelQuestion, role: Role): EndSummary {
  const nodes = question[`${role}s`];
  return {
    isOpen: openEnds.includes(role),
    terminals: nodes
      .slice(0, MOST_TERMINALS)
      .map((node) => ({ name: graph.names[node], label: displayName(graph, node) })),
    count: nodes.length,
  };
}
