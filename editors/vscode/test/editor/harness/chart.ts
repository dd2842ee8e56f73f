import type { Locator } from 'playwright-core';

/** Reads the chart in a hover as the browser drew it. Lightness goes from 0, black, to 1, white. */
export function drawnChart(hover: Locator) {
  return hover.locator('img').evaluate(async (image: HTMLImageElement) => {
    await image.decode();
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d');
    canvas?.drawImage(image, 0, 0, width, height);
    const pixels = canvas?.getImageData(0, 0, width, height).data ?? [];

    const labelsFrom = 4 * width * (height - 12); // the strip under the x axis
    const labels: number[] = [];
    let inked = 0;
    for (let i = 0; i < pixels.length; i += 4) {
      const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.slice(i, i + 4);
      if (alpha > 128) {
        inked++;
        if (i >= labelsFrom) {
          labels.push((0.3 * red + 0.6 * green + 0.1 * blue) / 255);
        }
      }
    }
    if (labels.length === 0) {
      throw new Error('the x axis has no labels');
    }
    return { width, height, inked, labelLightness: labels.reduce((a, b) => a + b) / labels.length };
  });
}
