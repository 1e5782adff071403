// What the tests of the diagram and the map share.
import { existsSync, readFileSync } from 'node:fs';
import type { Core } from 'cytoscape';
import type { Canvas, Panel } from '../support/panel';
import { until } from '../support/vscode';
import { save, vscode } from './workbench';

let pictures = 0;

/** `read` runs in the page, so it may use nothing from the test's file. */
export async function ask<T>(panel: Panel, read: (cy: Core) => T): Promise<T> {
  const cy = await panel.frame.locator('.drawing-canvas').evaluateHandle((canvas: Canvas) => canvas._cyreg.cy);
  return cy.evaluate(read);
}

export async function savedPicture(panel: Panel, format: 'PNG' | 'SVG'): Promise<Buffer> {
  await panel.chooseFromMore(`Save picture as ${format}`);
  const path = await save(`picture-${++pictures}.${format.toLowerCase()}`);
  await until('the picture to be saved', () => existsSync(path));
  return readFileSync(path);
}

/** The size of a PNG, and the hue of each of those pixels, as the browser decodes it. */
export function decoded(png: Buffer, spots: readonly { x: number; y: number }[]) {
  return vscode.page.evaluate(
    async ([base64, points]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const { width, height } = image;
      const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
      pen.drawImage(image, 0, 0);
      const hues = points.map(({ x, y }) => {
        const [red, green, blue] = pen.getImageData(x, y, 1, 1).data;
        if (Math.abs(red - blue) < 20) return red > 245 ? 'white' : red < 50 ? 'black' : 'grey';
        return blue > red ? 'blue' : green - blue > 25 ? 'yellow' : 'red';
      });
      return { width, height, hues };
    },
    [png.toString('base64'), spots] as const,
  );
}
