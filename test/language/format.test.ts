import assert from 'node:assert/strict';
import { MAX_EDGES } from '../../src/graph/limits';
import { Analysis } from '../../src/language/features/analysis';
import { format } from '../../src/language/features/formatting';
import { TEMPLATE } from '../../src/language/features/template';
import { applyEdits } from './support';

function check(text: string, expected = text): void {
  it(JSON.stringify(text), () => assert.equal(applyEdits(text, format(new Analysis(text))), expected));
}

describe('formatting', () => {
  check('');
  check(TEMPLATE);
  check('  a->b--c\t2.50"x"  ', 'a -> b -- c 2.50 "x"\n');
  check('SOURCE A ,B\nCuts ALL\nNODE At INF AT 1 2\n', 'source A, B\ncuts all\nnode At inf at 1 2\n');
  check('“Old Town” → "b" ‘say "x"’\n', '"Old Town" → "b" "say \\"x\\""\n');
  check('\n\na -> b\n \n\n\nb -> c\n\n', 'a -> b\n\nb -> c\n');
  check('a->b\r\nb->c', 'a -> b\r\nb -> c\r\n');
  check('  #Keep   THIS->so  \n', '#Keep   THIS->so\n');
  check('a->b # x\nb->long 3#y\n\nc->d #z\n', 'a -> b       # x\nb -> long 3  #y\n\nc -> d  #z\n');
  check('a -> b      # x\nb -> c 3    # y\n');
  check(`a -> b # x\n${'b'.repeat(90)} -> c # y\n`, `a -> b  # x\n${'b'.repeat(90)} -> c  # y\n`);
  check('a->b\n  a-->b   1,5 # x \nwhat  is this\n', 'a -> b\n  a-->b   1,5 # x \nwhat  is this\n');

  it('keeps lines with errors past the cap on errors', () => {
    assert.deepEqual(format(new Analysis('what  is this\n'.repeat(500))), []);
  });

  it('leaves alone a file that is too large to be read to its end', () => {
    assert.deepEqual(format(new Analysis(`a${'->a'.repeat(MAX_EDGES + 1)}\nb -> c`)), []);
  });
});
