import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

/** An SVG of each ratio as a bar from 1, on a logarithmic scale, with a tick at its target. */
export function drawRatios(rows) {
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 720,
    marginLeft: 215,
    marginRight: 50,
    marginBottom: 42,
    x: {
      type: 'log',
      domain: [0.05, 5],
      ticks: [0.1, 0.25, 0.5, 1, 2, 4],
      tickFormat: String,
      grid: true,
      label: "Our time ÷ the fastest peer's (ticks mark the targets)",
      labelAnchor: 'center',
      labelArrow: false,
    },
    y: { domain: rows.map((row) => row.label), label: null },
    marks: [
      Plot.barX(rows, {
        y: 'label',
        x1: 1,
        x2: 'ratio',
        fill: (row) => (row.ratio <= 1 ? '#5b8def' : '#e8955b'),
      }),
      Plot.tickX(rows, { y: 'label', x: 'target', strokeWidth: 2 }),
      Plot.text(rows, { y: 'label', text: (row) => row.ratio.toFixed(2), frameAnchor: 'right', dx: 36 }),
      Plot.ruleX([1], { stroke: '#888' }),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222; font-size: 12px');
  return `${svg.outerHTML}\n`;
}
