// Line charts in SVG.

function drawn(parent, tag, attributes, text) {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text ?? '';
  return element;
}

function ticks(low, high) {
  const rough = (high - low || 1) / 5, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough);
  const first = Math.floor(low / step);
  return Array.from({length: Math.max(2, Math.ceil(high / step) - first + 1)}, (_, i) => +((first + i) * step).toPrecision(6));
}

// A line is {colour, points}; a point is [x, y] with an optional label.
function chart(section, lines, xTitle, yText) {
  section.hidden = false;
  const svg = drawn(section, 'svg', {viewBox: '0 0 560 250', role: 'img'}), all = lines.flatMap(line => line.points);
  const [xs, ys] = [0, 1].map(k => ticks(all.reduce((m, p) => Math.min(m, p[k]), 0), all.reduce((m, p) => Math.max(m, p[k]), 0)));
  const x = value => 56 + 484 * (value - xs[0]) / (xs.at(-1) - xs[0]), y = value => 210 - 196 * (value - ys[0]) / (ys.at(-1) - ys[0]);
  xs.forEach(value => drawn(svg, 'text', {x: x(value), y: 227, 'text-anchor': 'middle'}, value));
  ys.forEach(value => {
    drawn(svg, 'line', {x1: 56, x2: 540, y1: y(value), y2: y(value), stroke: '#e3e8ee'});
    drawn(svg, 'text', {x: 50, y: y(value) + 4, 'text-anchor': 'end'}, yText(value));
  });
  drawn(svg, 'text', {x: 298, y: 245, 'text-anchor': 'middle', fill: '#5a6776'}, xTitle);
  lines.forEach(({colour, points}) => {
    drawn(svg, 'polyline', {points: points.map(p => `${x(p[0])},${y(p[1])}`).join(' '), fill: 'none', stroke: colour, 'stroke-width': 1.8});
    points.filter(p => p[2] || all.length < 300).forEach(p => {
      drawn(svg, 'circle', {cx: x(p[0]), cy: y(p[1]), r: p[2] ? 5 : 2.2, fill: p[2] ? '#e08600' : colour});
      if (p[2]) drawn(svg, 'text', {x: x(p[0]) + 8, y: y(p[1]) - 6}, p[2]);
    });
  });
}
