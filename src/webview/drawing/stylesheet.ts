import type { StylesheetJson } from 'cytoscape';
import type { Palette } from './palette';
import { LINE_HEIGHT, NAME_FONT_SIZE, WEIGHT_FONT_SIZE } from './labelText';

/** By selector. Cytoscape's typings allow no `data()` mapping for most properties, though it does itself. */
export type Rules = Record<string, Record<string, string | number | number[]>>;

export const LABEL_PADDING = 2;

/** A later rule wins over an earlier one. `own` are those of the diagram or the map. */
export function stylesheetFor(palette: Palette, own: Rules): StylesheetJson {
  const rules = [commonRules(palette), nodeRules(palette), edgeRules(palette), own, stateRules(palette)];
  return rules.flatMap(Object.entries).map(([selector, style]) => ({ selector, style }));
}

export function coloured(colour: string): Rules[string] {
  return { 'line-color': colour, 'target-arrow-color': colour, 'source-arrow-color': colour };
}

/** A label that stands where it was found room, on a plate that keeps lines from striking it through. */
export function movableLabel(palette: Palette): Rules[string] {
  return {
    'text-margin-x': 'data(textX)',
    'text-margin-y': 'data(textY)',
    'text-background-color': palette.background,
    'text-background-padding': LABEL_PADDING,
    'text-background-shape': 'round-rectangle',
    'text-events': 'yes',
    'text-background-opacity': 1,
  };
}

function commonRules(palette: Palette): Rules {
  return {
    core: { 'active-bg-opacity': 0 },
    'node, edge': {
      label: 'data(text)',
      color: palette.text,
      'font-family': palette.font,
      'text-wrap': 'wrap',
      'text-max-width': '9999px',
      'line-height': LINE_HEIGHT,
      'min-zoomed-font-size': 3,
      'overlay-opacity': 0,
    },
  };
}

function nodeRules(palette: Palette): Rules {
  const side = (name: 'source' | 'sink'): Rules => ({
    [`node.${name}-side`]: { 'background-color': palette[`${name}-fill`], 'border-color': palette[`${name}-quiet`] },
    [`node.${name}-side.at-cut, node.${name}`]: { 'border-color': palette[name], 'border-width': 2 },
  });
  return {
    node: {
      shape: 'round-rectangle',
      width: 'data(width)',
      height: 'data(height)',
      'corner-radius': 'data(corner)',
      'background-color': palette.node,
      'border-color': palette.line,
      'border-width': 1.5,
      'font-size': NAME_FONT_SIZE,
      'text-valign': 'center',
    },
    ...side('source'),
    ...side('sink'),
    'node.source, node.sink': { 'border-style': 'double', 'border-width': 6 },
    'node.region': { ghost: 'yes', 'ghost-offset-x': 5, 'ghost-offset-y': 5, 'ghost-opacity': 0.7 },
    'node.closed': { color: palette['quiet-text'], 'border-color': palette['dim-line'] },
    'node.dropped': {
      'border-style': 'dashed',
      'border-dash-pattern': [2, 3],
      'border-color': palette.text,
      'border-width': 2,
    },
    'node.removed': {
      shape: 'cut-rectangle',
      'corner-radius': '9',
      'background-color': palette['cut-fill'],
      'border-color': palette.cut,
      'border-width': 3.5,
    },
    'node.spare': { 'border-style': 'dashed', 'border-dash-pattern': [7, 4] },
  };
}

function edgeRules(palette: Palette): Rules {
  const quiet = { color: palette['quiet-text'] };
  return {
    edge: {
      ...coloured(palette.line),
      ...movableLabel(palette),
      width: 'data(width)',
      'curve-style': 'straight',
      'arrow-scale': 'data(arrowScale)',
      'font-size': WEIGHT_FONT_SIZE,
      'z-index': 1,
    },
    // A label is drawn with its edge, and would be struck through by edges that are drawn later.
    'edge[text != ""]': { 'z-index': 2 },
    'edge.bent': {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(bend)',
      'control-point-weights': 'data(share)',
      'edge-distances': 'node-position',
    },
    'edge.loop': { 'loop-direction': 'data(heading)', 'loop-sweep': '-50deg' },
    'edge.to-head': { 'target-arrow-shape': 'triangle' },
    'edge.to-tail': { 'source-arrow-shape': 'triangle' },
    'edge.dim': { ...coloured(palette['dim-line']), ...quiet },
    'edge.faint, edge.bundle, edge.closed': { ...coloured(palette['faint-line']), ...quiet, 'z-index': 0 },
  };
}

function stateRules(palette: Palette): Rules {
  return {
    'edge.flowing': { ...coloured(palette.flow), color: palette.text, 'z-index': 3 },
    'edge.dropped': { 'line-style': 'dashed', 'line-dash-pattern': [2, 4], 'z-index': 4 },
    'edge.protected, edge.uncuttable': { ...coloured(palette.mark), 'z-index': 4 },
    'node.protected': { 'border-color': palette.mark, 'border-style': 'solid', 'border-width': 3.5 },
    'edge.cut': { ...coloured(palette.cut), 'font-weight': 'bold', 'z-index': 6 },
    'edge.spare': { 'line-style': 'dashed', 'line-dash-pattern': [9, 5] },
    '.pointed, .explored': { 'underlay-color': palette.focus, 'underlay-padding': 9, 'underlay-opacity': 0.55 },
  };
}
