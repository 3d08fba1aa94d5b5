import * as Plot from '@observablehq/plot';
import { mean, Random } from '@stats/statistics';
import { parseHTML } from 'linkedom';

const [WIDTH, TOP_HEIGHT, BOTTOM_HEIGHT, GAP] = [700, 240, 170, 20];
const [BLUE, GREY] = ['#1d4ed8', '#667085'];

function panel(title, height, x, names, marks) {
  return Plot.plot({
    document: parseHTML('<html></html>').document,
    width: WIDTH,
    height,
    marginTop: 30,
    marginLeft: 155,
    marginRight: 130,
    marginBottom: 42,
    style: { fontSize: '13px' },
    x: { ...x, labelAnchor: 'center', labelArrow: false },
    y: {
      domain: [names.length - 0.5, -0.5],
      ticks: [...names.keys()],
      tickFormat: (i) => names[i],
      tickSize: 0,
      label: null,
    },
    marks: [Plot.text([title], { frameAnchor: 'top-left', dx: -145, dy: -24, fontWeight: 'bold' }), ...marks],
  });
}

/** An SVG of each group's values and mean, above each pair's difference and interval. */
export function drawComparison(groups, comparisons, verdict) {
  const random = new Random(1);
  const dots = groups.flatMap(({ masses }, i) => masses.map((mass) => [mass, i + random.uniform(-0.3, 0.3)]));
  const namesOf = (rows) => rows.map(({ name }) => name);
  const row = (_, i) => i;
  const top = panel(
    `The species differ in mean mass: ${verdict}`,
    TOP_HEIGHT - GAP,
    { label: 'Body mass of each penguin, and the mean (g)', nice: true },
    namesOf(groups),
    [
      Plot.dot(dots, { r: 1.8, fill: GREY }),
      Plot.ruleX(groups, {
        x: ({ masses }) => mean(masses),
        y1: (_, i) => i - 0.4,
        y2: (_, i) => i + 0.4,
        stroke: BLUE,
        strokeWidth: 3,
      }),
    ],
  );
  const bottom = panel(
    'Each pair, adjusted for the three comparisons',
    BOTTOM_HEIGHT,
    { label: 'Difference of the means, with 95% confidence for all three (g)', nice: true },
    namesOf(comparisons),
    [
      Plot.ruleX([0], { stroke: GREY, strokeDasharray: '3 3' }),
      Plot.ruleY(comparisons, { y: row, x1: 'low', x2: 'high', stroke: BLUE, strokeWidth: 2 }),
      Plot.dot(comparisons, { y: row, x: 'difference', r: 4, fill: BLUE }),
      Plot.text(comparisons, {
        y: row,
        text: ({ pValue }) => `p = ${Number(pValue.toPrecision(2))}`,
        frameAnchor: 'right',
        textAnchor: 'start',
        dx: 16,
      }),
    ],
  );
  bottom.setAttribute('y', TOP_HEIGHT);
  const size = `width="${WIDTH}" height="${TOP_HEIGHT + BOTTOM_HEIGHT}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} style="background: white; color: #222">${top.outerHTML}${bottom.outerHTML}</svg>\n`;
}
