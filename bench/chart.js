import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

const FASTER = { text: 'we are faster', colour: '#5b8def' };
const TIED = { text: 'a tie', colour: '#b4bac4' };
const SLOWER = { text: 'we are slower', colour: '#e8955b' };

/** Ratios move by up to a fifth between runs. */
const verdictOn = (ratio) => (ratio < 0.8 ? FASTER : ratio > 1.2 ? SLOWER : TIED);

/** As a share of the axis. */
const FIGURE_WIDTH = 0.08;

/** An SVG of each ratio as a bar from zero, with a key. */
export function drawRatios(rows) {
  const most = Math.max(...rows.map((row) => row.ratio));
  const labels = rows.toSorted((a, b) => a.ratio - b.ratio).map((row) => row.label);
  // The key stands beside the shortest bars, where there is room.
  const key = [FASTER, TIED, SLOWER].map((entry, i) => ({ ...entry, label: labels[i + 1] }));
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 720,
    marginLeft: 240,
    marginRight: 40,
    marginBottom: 42,
    x: {
      domain: [0, most],
      label: "Our time ÷ the fastest peer's (shorter is faster)",
      labelAnchor: 'center',
      labelArrow: false,
    },
    y: { domain: labels, label: null },
    marks: [
      Plot.barX(rows, { y: 'label', x: 'ratio', fill: (row) => verdictOn(row.ratio).colour }),
      Plot.ruleX([1], { stroke: '#444' }),
      Plot.text(rows, {
        y: 'label',
        // A figure that the reference line would cross stands beyond it.
        x: ({ ratio }) => (ratio < 1 && ratio > 1 - FIGURE_WIDTH * most ? 1 : ratio),
        text: (row) => row.ratio.toFixed(2),
        textAnchor: 'start',
        dx: 4,
      }),
      Plot.text([labels[0]], { y: String, x: 1, text: () => 'the fastest peer', textAnchor: 'start', dx: 5 }),
      Plot.barX(key, { y: 'label', x1: 0.7 * most, x2: 0.74 * most, fill: 'colour' }),
      Plot.text(key, { y: 'label', x: 0.75 * most, text: 'text', textAnchor: 'start' }),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222; font-size: 12px');
  return `${svg.outerHTML}\n`;
}
