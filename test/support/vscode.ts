import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Browser, Frame, Locator, Page } from 'playwright-core';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { scratchExamples } from '../../scripts/lib/scratch.mjs';
import { freshVsix } from '../../scripts/lib/vsix.mjs';
import { isWorkbenchNoise, startWorkbench } from '../../scripts/lib/workbench.mjs';

const THEMES = {
  light: { title: 'Light Modern', className: 'vs' },
  dark: { title: 'Dark Modern', className: 'vs-dark' },
  highContrast: { title: 'Dark High Contrast', className: 'hc-black' },
  highContrastLight: { title: 'Light High Contrast', className: 'hc-light' },
};

/** Turns off what comes by itself, late, and would cover or move the target of a click. */
const STEADY_SETTINGS = {
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'window.commandCenter': false,
  'workbench.hover.delay': 1_000_000,
  // A browser without a screen paints slowly.
  'workbench.reduceMotion': 'on',
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
};

/** VS Code prefers the server for an extension that can run on both sides. */
const WEB_SETTINGS = { 'remote.extensionKind': { 'k-best-cuts.k-best-cuts': ['web'] } };

/** How long a step may wait. Only a failing step waits so long, so it is set for a very busy machine. */
export const PATIENCE_SECONDS = Number(process.env.PATIENCE_SECONDS ?? 90);

export type Theme = keyof typeof THEMES;

interface Options {
  /** Files to put in the workspace, by name, beside a copy of the examples. */
  files?: Record<string, string | Uint8Array>;
  settings?: Record<string, unknown>;
  size?: { width: number; height: number };
  /** Pixels of a screenshot for each pixel of the window. */
  scale?: number;
  /** Leaves the workspace in Restricted Mode. */
  untrusted?: boolean;
  /** Runs the extension in the browser's own extension host, as github.dev does. */
  web?: boolean;
  /** Another release of VS Code than the usual one. */
  release?: { node: string; folder: string };
}

/** A clean VS Code with the packaged extension installed, driven through a browser as a person would drive it. */
export class VSCode {
  /** What the workbench, the extension host and the webviews have logged or thrown. */
  readonly consoleMessages: { type: string; text: string }[] = [];

  private constructor(
    readonly page: Page,
    /** The workspace, a scratch folder. */
    readonly folder: string,
    private readonly browser: Browser,
    private readonly stopServer: () => void,
  ) {
    const record = (type: string, text: string): void => {
      if (!isWorkbenchNoise(text)) this.consoleMessages.push({ type, text });
    };
    page.on('console', (message) => record(message.type(), message.text()));
    page.on('pageerror', (error) => record('exception', String(error.stack)));
  }

  static async start({ files = {}, settings, size, scale, untrusted, web, release }: Options = {}): Promise<VSCode> {
    const folder = scratchExamples();
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    const [workbench, browser] = await Promise.all([
      startWorkbench({
        release,
        vsix: freshVsix(),
        workspaceTrust: untrusted,
        settings: { ...STEADY_SETTINGS, ...(web && WEB_SETTINGS), ...settings },
      }),
      launchBrowser(),
    ]);
    const page = await browser.newPage({
      viewport: size ?? { width: 1400, height: 900 },
      deviceScaleFactor: scale,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(PATIENCE_SECONDS * 1000);
    const vscode = new VSCode(page, folder, browser, workbench.stop);
    try {
      await page.goto(workbench.url(folder));
      await vscode.untilReady();
    } catch (error) {
      await vscode.close();
      throw error;
    }
    return vscode;
  }

  /** Opens a file of the workspace, or one at an absolute path, in the active group. */
  async openFile(name: string): Promise<void> {
    const path = name === basename(name) ? join(this.folder, name) : name;
    await this.showQuickInput();
    await this.pick(basename(path), path);
    const group = this.page.locator('.editor-group-container.active');
    await group.locator(`.tab.active[data-resource-name="${basename(path)}"]`).waitFor();
    // The tab comes first, while the editor still shows the file before. The focus comes last.
    await group.locator(`.monaco-editor.focused[data-uri$="/${encodeURIComponent(basename(path))}"]`).waitFor();
  }

  /** Starts a command from the palette, by its title. The caller waits for what the command does. */
  async runCommand(title: string): Promise<void> {
    await this.showQuickInput();
    await this.pick(title, `>${title}`);
  }

  /** Chooses an entry of the open quick pick, after typing `typed` into it. */
  async pick(label: string, typed = label): Promise<void> {
    await this.page.locator('.quick-input-box input').fill(typed);
    await this.page.waitForFunction(clickEntry, label, { polling: 20 });
  }

  /** Right-clicks a part of the workbench, such as a file in the Explorer, and chooses from its menu. */
  async chooseFromMenu(target: Locator, label: string): Promise<void> {
    await this.untilFocusRests();
    await target.click({ button: 'right' });
    // A new menu is deaf to the mouse button for a while, but not to keys.
    const item = this.page.locator('.monaco-menu .action-item', { has: this.page.getByText(label, { exact: true }) });
    await item.hover();
    await item.and(this.page.locator('.focused')).waitFor();
    await this.page.keyboard.press('Enter');
  }

  /**
   * Call this before a key or a click that is meant for the workbench, if a webview was just opened or used.
   * A webview hears no keys until it has loaded, and then takes the focus from wherever it is by then. And VS Code
   * learns of a click in a webview only by polling, so until then it takes another group for the active one.
   */
  async untilFocusRests(): Promise<void> {
    await until('the focus to rest', () => this.page.evaluate(focusRests));
  }

  /** The page inside a visible webview, counted from the left. After the webview is hidden or reloaded, ask again. */
  webview(index = 0): Promise<Frame> {
    return until('a webview', async () => {
      await this.untilFocusRests();
      // A frame that is being removed fails whatever it is asked.
      return this.findWebview(index).catch(() => undefined);
    });
  }

  /** Closes every tab, and drops unsaved edits. */
  async closeEditors(): Promise<void> {
    const tabs = this.page.locator('.tab');
    const discard = this.page.getByRole('button', { name: "Don't Save" });
    await this.runCommand('View: Close All Editors');
    await until('the editors to close', async () => {
      if (await discard.isVisible()) await discard.click();
      return (await tabs.count()) === 0;
    });
  }

  async setTheme(theme: Theme): Promise<void> {
    await this.runCommand('Preferences: Color Theme');
    await this.pick(THEMES[theme].title);
    await this.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
  }

  async resize(width: number, height: number): Promise<void> {
    await this.page.setViewportSize({ width, height });
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.runCommand('Developer: Reload Window')]);
    await this.untilReady();
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path });
  }

  /** For `afterEach`: keeps a picture of the window if the test has failed. */
  async recordFailure({ state, title }: Mocha.Test): Promise<void> {
    if (state !== 'failed') return;
    const path = join(root, '.vscode-test/failures', `${title.replace(/\W+/g, '-')}.png`);
    await this.screenshot(path);
    console.log(`      The window is in ${path}`);
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.stopServer();
  }

  private async findWebview(index: number): Promise<Frame | null | undefined> {
    const hosts = await this.page.locator('iframe.webview:visible').elementHandles();
    const lefts = await Promise.all(hosts.map(async (host) => (await host.boundingBox())?.x ?? Infinity));
    const host = hosts.toSorted((a, b) => lefts[hosts.indexOf(a)] - lefts[hosts.indexOf(b)])[index];
    const inner = await (await host?.contentFrame())?.$('#active-frame');
    return inner?.contentFrame();
  }

  private async untilReady(): Promise<void> {
    const marks = ['code/didLoadExtensions', 'code/LifecyclePhase/Restored'];
    await this.page.waitForFunction((all) => all.every((mark) => performance.getEntriesByName(mark).length > 0), marks);
  }

  private async showQuickInput(): Promise<void> {
    await this.untilFocusRests();
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input:focus').waitFor();
  }
}

/**
 * Runs in the page. VS Code fills a list in several goes and reuses its rows, so a row is found and clicked in one step.
 * Part of a label is enough once the list is filtered by it, which shows in its highlight.
 */
function clickEntry(label: string): boolean {
  const entries = [...document.querySelectorAll<HTMLElement>('.quick-input-list .label-name')];
  const shown = entries.filter((entry) => entry.offsetParent !== null);
  const entry =
    shown.find(({ textContent }) => textContent.replace(/\.\.\.$/, '') === label) ??
    shown.find((each) => each.querySelector('.highlight')?.textContent === label);
  entry?.click();
  return entry !== undefined;
}

/** Runs in the page, whose webviews share its origin. */
async function focusRests(): Promise<boolean> {
  // A walkthrough's webview takes no focus, and stays empty once VS Code has moved it to make room for another group.
  const webviews = [...document.querySelectorAll<HTMLIFrameElement>('iframe.webview:not(.gettingStartedContainer *)')];
  const shown = webviews.filter(
    (webview) => getComputedStyle(webview).visibility === 'visible' && webview.offsetParent,
  );
  if (!shown.every(({ contentDocument }) => contentDocument?.querySelector('#active-frame'))) return false;
  const focused = document.activeElement;
  if (!shown.some((webview) => webview === focused)) return true;
  // Timers fire in order, so after this one the webview has polled its focus. Its message is then ahead of ours.
  const POLLING_MS = 250;
  await new Promise((resolve) => setTimeout(resolve, POLLING_MS));
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', resolve);
    port1.start();
    port2.postMessage(null);
  });
  return document.activeElement === focused;
}

/** Asks again and again until the answer is truthy, and returns it. */
export async function until<T>(
  what: string,
  ask: () => T | Promise<T>,
  seconds = PATIENCE_SECONDS,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() > deadline) throw new Error(`Waited ${seconds} s in vain for ${what}.`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
