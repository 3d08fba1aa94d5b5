import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

/** An SVG of the flipper lengths' histogram, their kernel estimate and the fitted normal curve. */
export function drawDistribution({ edges, densities }, estimate, fitted) {
  const { x, y } = estimate.grid(160, 245, 171);
  const label = (text, at, density, options) =>
    Plot.text([[at, density]], { text: [text], fontWeight: 'bold', ...options });
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 680,
    height: 320,
    marginLeft: 55,
    marginBottom: 42,
    marginTop: 30,
    x: { label: 'Flipper length of 342 Palmer penguins (mm)', labelAnchor: 'center', labelArrow: false },
    y: { label: 'Density', labelArrow: false, ticks: 5 },
    marks: [
      Plot.rectY(densities, { x1: edges, x2: edges.slice(1), y: densities, fill: '#d3dae2', insetLeft: 1 }),
      Plot.line(x, {
        x,
        y: x.map((at) => fitted.pdf(at)),
        stroke: '#c2410c',
        strokeWidth: 2,
        strokeDasharray: '6 4',
      }),
      Plot.line(x, { x, y, stroke: '#1d4ed8', strokeWidth: 2.5 }),
      label('kde', 185, estimate(185), { fill: '#1d4ed8', dx: -10, textAnchor: 'end' }),
      label('NormalDist.fromSamples', 205, fitted.pdf(205), {
        fill: '#c2410c',
        dy: -12,
        textAnchor: 'start',
      }),
      Plot.ruleY([0]),
    ],
  });
  return textOf(svg);
}

/** An SVG of each species' box plot. */
export function drawBoxes(boxes) {
  const outliers = boxes.flatMap(({ name, outliers }) => outliers.map((length) => ({ name, length })));
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 680,
    height: 170,
    marginLeft: 80,
    marginBottom: 42,
    x: {
      label: 'Flipper length by species (mm)',
      labelAnchor: 'center',
      labelArrow: false,
      domain: [160, 245],
    },
    y: { label: null, padding: 0.3 },
    marks: [
      Plot.ruleY(boxes, { y: 'name', x1: 'low', x2: 'high' }),
      Plot.barX(boxes, { y: 'name', x1: 'q1', x2: 'q3', fill: '#d3dae2' }),
      Plot.tickX(boxes, { y: 'name', x: 'median', stroke: '#1d4ed8', strokeWidth: 2.5 }),
      Plot.dot(outliers, { y: 'name', x: 'length', stroke: '#c2410c' }),
    ],
  });
  return textOf(svg);
}

function textOf(svg) {
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background: white; color: #222; font-size: 13px');
  return `${svg.outerHTML}\n`;
}
