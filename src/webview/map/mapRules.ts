import type { Palette } from '../drawing/palette';
import { coloured, movableLabel, type Rules } from '../drawing/stylesheet';
import { WEIGHT_FONT_SIZE } from '../drawing/labelText';

/** How the map's elements differ from the diagram's: a node is a dot, with its name beside it. */
export function mapRules(palette: Palette): Rules {
  const side = (name: 'source' | 'sink'): Rules => ({
    [`edge.${name}-side`]: coloured(palette[`${name}-line`]),
    [`node.${name}-side`]: { 'background-color': palette[`${name}-line`], 'border-color': palette[`${name}-line`] },
    [`node.${name}`]: { 'background-color': palette[name], 'border-color': palette[name] },
    [`node.${name}.single`]: { 'border-style': 'double', 'border-width': 5 },
  });
  return {
    node: {
      ...movableLabel(palette),
      'z-index': 5,
      'background-color': palette['dim-line'],
      'border-width': 0,
      'font-size': WEIGHT_FONT_SIZE,
      'text-background-opacity': 0.75,
      'text-background-padding': 1,
    },
    edge: { 'line-cap': 'round', 'text-background-opacity': 0.85 },
    'edge.dim, edge.faint': { 'arrow-scale': 0.7 },
    'edge.faint': coloured(palette['dim-line']),
    'edge.closed': coloured(palette['faint-line']),
    'edge.spare, edge.dropped': { 'line-cap': 'butt' },
    'edge.stub': { 'curve-style': 'haystack', 'haystack-radius': 0, 'line-cap': 'round' },
    // So that the cut lies over the nodes. A terminal would hide the short edges around it.
    'node, edge': { 'z-index-compare': 'manual' },
    'edge.stub.cut': { width: 5 },
    'edge.winding': {
      'curve-style': 'segments',
      'segment-weights': 'data(shares)',
      'segment-distances': 'data(distances)',
      'edge-distances': 'node-position',
    },
    'node.source, node.sink': { 'border-style': 'solid', 'border-width': 2, 'font-weight': 'bold' },
    ...side('source'),
    ...side('sink'),
    'node.closed': { 'background-color': palette['faint-line'] },
    'node.dropped': { 'border-width': 2 },
    'node.removed': { 'background-color': palette.cut, 'border-width': 0, 'corner-radius': '4', 'font-weight': 'bold' },
    'node.spare': { 'background-color': palette['cut-fill'], 'border-width': 2, 'border-dash-pattern': [3, 2] },
    'node.unseen': { visibility: 'hidden' },
    'node.ring': { 'background-opacity': 0, 'border-color': palette.cut, 'border-width': 2, events: 'no' },
    'node.rank-mark': {
      visibility: 'visible',
      'background-opacity': 0,
      'z-index': 7,
      color: palette.background,
      'font-size': WEIGHT_FONT_SIZE - 1,
      'font-weight': 'bold',
      'text-background-color': palette.line,
      'text-background-opacity': 1,
      'text-background-padding': 2,
    },
  };
}
