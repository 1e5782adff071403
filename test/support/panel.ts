import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type { Core } from 'cytoscape';
import type { Frame, Locator } from 'playwright-core';
import { until, type VSCode } from './vscode';

export type Canvas = HTMLElement & { _cyreg: { cy: Core } };

/** Waits until `read` gives `expected`, and fails with the difference if it never does. */
export async function eventually<T>(read: () => Promise<T> | T, expected: T): Promise<void> {
  let last: T | undefined;
  await until('', async () => isDeepStrictEqual((last = await read()), expected)).catch((error: unknown) => {
    assert.deepEqual(last, expected, last === undefined ? String(error) : undefined);
  });
}

/** A panel of cuts, as a person sees and handles it. */
export class Panel {
  private constructor(
    readonly vscode: VSCode,
    readonly frame: Frame,
  ) {}

  static async compute(vscode: VSCode, file: string): Promise<Panel> {
    await vscode.openFile(file);
    await vscode.runCommand('Compute k best cuts');
    return Panel.visible(vscode);
  }

  /** Waits for a panel other than `former`, if that is given. */
  static visible(vscode: VSCode, former?: Panel): Promise<Panel> {
    const find = async (): Promise<Panel | undefined> => {
      const frame = await vscode.webview();
      return frame !== former?.frame && (await frame.locator('.toolbar').count())
        ? new Panel(vscode, frame)
        : undefined;
    };
    // A frame that is still loading cannot be asked.
    return until('the panel', () => find().catch(() => undefined), 60);
  }

  row(rank: number): Locator {
    return this.frame.locator(`[data-rank="${rank}"]`);
  }

  /** A row of an edge under the selected cut. */
  member(title: string): Locator {
    return this.frame.locator('.member-row', { hasText: title });
  }

  button(name: string | RegExp): Locator {
    return this.frame.getByRole('button', { name, exact: true });
  }

  async choose(label: string): Promise<void> {
    await this.frame.locator('.menu button', { hasText: label }).click();
  }

  async chooseFromMore(label: string): Promise<void> {
    await this.button('More actions').click();
    await this.choose(label);
  }

  /** Types into a field of the toolbar, or of the options. */
  async type(field: string, text: string | number): Promise<void> {
    const input = this.frame.getByLabel(field).and(this.frame.locator('input'));
    await input.fill(String(text));
    await input.press('Enter');
  }

  setK(k: number): Promise<void> {
    return this.type('the number of cuts', k);
  }

  /** Chooses among the options behind the word "cuts", such as Minimal or Nodes. */
  async setMode(label: string): Promise<void> {
    await this.frame.locator('.cut-kind').click();
    await this.frame.getByRole('radio', { name: label, exact: true }).click();
    await this.vscode.page.keyboard.press('Escape');
  }

  async chooseTerminal(role: 'source' | 'sink', name: string): Promise<void> {
    await this.frame.getByRole('button', { name: role === 'source' ? /^From / : /^To / }).click();
    await this.type(`Find the ${role} by name`, name);
  }

  async chooseTerminals(source: string, sink: string): Promise<void> {
    await this.chooseTerminal('source', source);
    await this.chooseTerminal('sink', sink);
  }

  /** Opens "How the file was read", unless it has opened by itself. */
  async openReading(): Promise<void> {
    await this.frame.locator('[aria-controls="reading"]').waitFor();
    await this.chooseFromMore('How the file was read');
  }

  /** Chooses in "How the file was read". */
  async read(field: string, option: string): Promise<void> {
    await this.openReading();
    await this.frame.getByRole('combobox', { name: field, exact: true }).selectOption({ label: option });
  }

  /** Scrolls to each fraction of the list, one a frame, and counts the frames in which a row is missing. */
  blankFrames(fractions: readonly number[]): Promise<number> {
    return this.frame.locator('#cuts').evaluate(async (view, stops) => {
      const { left, top, bottom } = view.getBoundingClientRect();
      const heights = [top + 2, (top + bottom) / 2, bottom - 2];
      let blank = 0;
      for (const stop of stops) {
        view.scrollTop = stop * view.scrollHeight;
        await new Promise(requestAnimationFrame);
        if (!heights.every((y) => document.elementFromPoint(left + 60, y)?.closest('.row'))) blank++;
      }
      return blank;
    }, fractions);
  }

  /** The path of one of the installed extension's bundles. */
  async installedFile(name: string): Promise<string> {
    const script = await this.frame.locator('script[src]').getAttribute('src');
    return decodeURIComponent(new URL(name, script ?? '').pathname);
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.frame.getByText(text).first().waitFor();
  }

  hasTexts(selector: string, texts: string[]): Promise<void> {
    return eventually(() => this.frame.locator(selector).allTextContents(), texts);
  }

  hasWeights(...weights: number[]): Promise<void> {
    return this.hasTexts('.cut-row .weight', weights.map(String));
  }

  hasSelected(rank: number): Promise<void> {
    return this.hasTexts('[data-rank][aria-selected="true"] .rank', [String(rank)]);
  }

  /** The ids of the drawn edges that a Cytoscape selector matches. */
  edgeIds(selector: string): Promise<number[]> {
    return this.frame.locator('.drawing-canvas').evaluate((canvas: Canvas, wanted) => {
      const ids = canvas._cyreg.cy.edges(wanted).map((edge) => Number(edge.data('edgeId')));
      return ids.sort((a, b) => a - b);
    }, selector);
  }

  lights(...ids: number[]): Promise<void> {
    return eventually(() => this.edgeIds('.cut'), ids);
  }

  /** Clicks in the picture, on the edge with that id or the node with that label, once it has come to rest. */
  async clickDrawn(what: number | string, button: 'left' | 'right'): Promise<void> {
    const canvas = this.frame.locator('.drawing-canvas');
    const locate = () =>
      canvas.evaluate((element: Canvas, wanted) => {
        const { cy } = element._cyreg;
        const edge = cy.edges().filter((each) => each.data('edgeId') === wanted);
        const node = cy.nodes().filter((each) => each.data('label') === wanted);
        return edge.nonempty() ? edge[0].renderedMidpoint() : node[0]?.renderedPosition();
      }, what);
    await canvas.click({ position: await this.atRest(locate), button });
  }

  /** What `read` gives, once no layout runs and it is the same over several frames. */
  atRest<T>(read: () => Promise<T>): Promise<NonNullable<T>> {
    return until('the picture to rest', async () => {
      await this.frame.locator('.drawing-canvas[aria-busy="false"]').waitFor();
      const before = await read();
      await this.frame.evaluate(async () => {
        for (let frames = 0; frames < 12; frames++) await new Promise(requestAnimationFrame);
      });
      return isDeepStrictEqual(before, await read()) ? before : undefined;
    });
  }
}
