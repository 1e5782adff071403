const COLOURS = [
  ...(['background', 'text', 'quiet-text', 'line', 'dim-line', 'faint-line', 'node', 'focus'] as const),
  ...(['source', 'source-fill', 'source-glow', 'source-line', 'source-quiet'] as const),
  ...(['sink', 'sink-fill', 'sink-glow', 'sink-line', 'sink-quiet'] as const),
  ...(['cut', 'cut-fill', 'flow', 'mark', 'warm', 'hot'] as const),
];

/** The theme's colours and font, as drawing.css chooses them, in the only forms that Cytoscape takes. */
export type Palette = Readonly<Record<(typeof COLOURS)[number] | 'font', string>>;

/** Each colour is painted over the background and read back, which turns any CSS colour into an opaque `#rrggbb`. */
export function readPalette(element: HTMLElement): Palette {
  const style = getComputedStyle(element);
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const resolve = (name: string): string => {
    for (const layer of ['background', name]) {
      pixel.fillStyle = style.getPropertyValue(`--drawing-${layer}`);
      pixel.fillRect(0, 0, 1, 1);
    }
    const channels = [...pixel.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
    return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  };
  const colours = Object.fromEntries(COLOURS.map((name) => [name, resolve(name)]));
  // Cytoscape refuses a list of fonts that has a quote or a letter beyond ASCII.
  const fonts = style.fontFamily
    .replace(/["']/g, '')
    .split(/,\s*/)
    .filter((font) => /^[\w -]+$/.test(font));
  return { ...colours, font: fonts.join(', ') || 'sans-serif' } as Palette;
}

/** VS Code writes a theme's colours into the root's style, and its kind into the body's classes. */
export function onThemeChange(listener: () => void): MutationObserver {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
  return observer;
}
