import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check } from './check';

const feature = (type: string, coordinates: string, properties = {}): string =>
  `{"geometry": {"coordinates": ${coordinates}, "type": "${type}"}, "type": "Feature", "properties": ${JSON.stringify(properties)}}`;
const line = (coordinates: string, properties = {}): string => feature('LineString', `[${coordinates}]`, properties);
/** The first feature is on line 2. */
const file = (...features: string[]): string =>
  `{"type": "FeatureCollection", "features": [\n${features.join(',\n')}]}`;

describe('GeoJSON', () => {
  check(
    { format: 'geojson' },
    {
      'splits lines where they share a vertex, and gives each part the weight': {
        text: file(line('[0,0],[1,0],[2,0]', { capacity: 5 }), line('[1,-1],[1.0,0,99],[1,1]', { capacity: 2 })),
        edges: '0,0 -- 1,0 5, 1,0 -- 2,0 5, 1,-1 -- 1,0 2, 1,0 -- 1,1 2',
        lines: [2, 2, 3, 3],
      },
      'lets lines cross without a shared vertex, and passes over repeated vertices': {
        text: file(line('[0,0],[0,0],[1,0],[1,0],[2,2],[2,2]'), line('[0,2],[2,0]')),
        edges: '0,0 -- 2,2 1, 0,2 -- 2,0 1',
      },
      'splits a line that meets itself': {
        text: file(line('[0,0],[1,0],[1,1],[2,1],[1,0]')),
        edges: '0,0 -- 1,0 1, 1,0 -- 1,0 1',
      },
      'keeps apart two vertices that round to one name': {
        text: file(line('[0,0],[1,0]'), line('[1.00000001,0],[2,0]')),
        edges: '0,0 -- 1,0 1, 1.00000001,0 -- 2,0 1',
      },
      'follows oneway': {
        text: file(...['yes', -1, false, 'maybe'].map((oneway) => line('[0,0],[1,0]', { oneway }))),
        edges: '0,0 -> 1,0 1, 1,0 -> 0,0 1, 0,0 -- 1,0 1, 0,0 -- 1,0 1',
        problems: 'bad-direction@5',
      },
      'reads each part of a MultiLineString, and says what it passes over': {
        text: file(
          feature('Polygon', '[[[0,0],[1,0],[1,1],[0,0]]]'),
          feature('MultiLineString', '[[[0,0],[1,0]],[[1,0],[2,0]]]'),
        ),
        edges: '0,0 -- 1,0 1, 1,0 -- 2,0 1',
        says: '"Polygon"',
      },
      'reads a bare geometry': { text: '{"type": "LineString", "coordinates": [[0,0],[1,0]]}', edges: '0,0 -- 1,0 1' },
      'reads lines that name their ends as rows, also one without a geometry': {
        text: file(
          line('[0,0],[1,0]', { u: 1, v: 2, rating: 7 }),
          '{"type": "Feature", "geometry": null, "properties": {"u": 2, "v": 3, "rating": 8}}',
        ),
        edges: '1 -> 2 7, 2 -> 3 8',
      },
      'does not take the "from" and "to" of a few lines for ends': {
        text: file(line('[0,0],[1,0]', { from: 'Oslo', to: 'Bergen' }), line('[1,0],[2,0]'), line('[2,0],[3,0]')),
        edges: '0,0 -- 1,0 1, 1,0 -- 2,0 1, 2,0 -- 3,0 1',
      },
      'refuses a line that lacks an end which the others name': {
        text: file(line('[0,0],[1,0]', { from: 'a', to: 'b' }), line('[1,0],[2,0]', { from: 'b', to: null })),
        problems: 'bad-element@3',
      },
      'refuses a position that is no pair of numbers': { text: file(line('[0,0],[1]')), problems: 'bad-position@2' },
      'refuses a file without lines': {
        text: file(feature('Point', '[0,0]')),
        problems: 'no-edges',
        says: 'no lines, only "Point"',
      },
    },
  );

  it('keeps bends in the order of the edge, whichever way its line is drawn', () => {
    const { graph } = readText(
      file(line('[0,0],[1,0]', { from: 'a', to: 'b' }), line('[5,5],[4,4],[3,3],[1,0]', { from: 'b', to: 'c' })),
    );
    assert.deepEqual(
      [graph.positions.get(2), graph.bends.get(1), graph.inDegrees],
      [{ x: 5, y: 5 }, [3, 3, 4, 4], true],
    );
  });

  it('takes labels from lines and points, and keeps projected coordinates with their system', () => {
    const text = file(
      feature('Point', '[500000,0]', { name: 'Well' }),
      line('[500000,0],[500100,0]', { name: 'Main' }),
    );
    const { graph } = readText(text.replace('{', '{"crs": {"properties": {"name": "EPSG:25832"}}, '));
    assert.deepEqual(
      [graph.nodeLabels.get(0), graph.edgeLabels.get(0), graph.inDegrees, graph.crs],
      ['Well', 'Main', false, 'EPSG:25832'],
    );
  });

  describe('whose named ends are in doubt', () => {
    check(
      {},
      {
        'warns that lines between buses lead one way': {
          text: file(line('[0,0],[1,0]', { bus0: 'a', bus1: 'b' })),
          edges: 'a -> b 1',
          problems: 'one-way',
        },
        'warns if one name stands at two positions': {
          text: file(line('[0,0],[1,0]', { from: 'Elm', to: 'Oak' }), line('[0,5],[1,5]', { from: 'Elm', to: 'Oak' })),
          edges: 'Elm -> Oak 1, Elm -> Oak 1',
          problems: 'stray-lines',
        },
      },
    );
  });
});
