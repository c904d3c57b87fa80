'use strict';
// The skin of the mesh, painted from back to front on a plain canvas, which works without a graphics card.

const numbers = text => text ? text.split(' ').map(Number) : [];
const largest = values => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function showModel(scene, canvas, describe) {
  const rest = numbers(scene.nodes), faces = scene.faces.map(numbers), stress = numbers(scene.stress);
  const supports = numbers(scene.supports), loaded = numbers(scene.loaded), loads = numbers(scene.loads);
  const low = [0, 0, 0], high = [0, 0, 0];
  rest.forEach((value, i) => {
    low[i % 3] = Math.min(low[i % 3], value);
    high[i % 3] = Math.max(high[i % 3], value);
  });
  const size = Math.hypot(...high.map((value, k) => value - low[k])) || 1;
  const flat = high[2] === low[2], peak = largest(stress), least = stress.reduce((a, b) => Math.min(a, b), scene.colouring === 'temperature' ? Infinity : 0), heaviest = largest(loads);
  let yaw = flat ? 0 : -0.6, pitch = flat ? Math.PI / 2 : 0.5, zoom = 1;
  let shape = [], scale = 0, moving = false, marked = new Set();

  function turn(x, y, z) {
    const across = x * Math.cos(yaw) - y * Math.sin(yaw), away = x * Math.sin(yaw) + y * Math.cos(yaw);
    return [across, -z * Math.cos(pitch) - away * Math.sin(pitch), away * Math.cos(pitch) - z * Math.sin(pitch)];
  }

  function project(amount, width, height) {
    const points = [], from = [Infinity, Infinity], to = [-Infinity, -Infinity];
    for (let i = 0; i < rest.length; i += 3) {
      const at = share => turn(...[0, 1, 2].map(k => rest[i + k] + share * (shape[i + k] || 0)));
      points.push(at(amount));
      const fitted = moving ? at(0) : points[i / 3];
      [0, 1].forEach(k => { from[k] = Math.min(from[k], fitted[k]); to[k] = Math.max(to[k], fitted[k]); });
    }
    const fit = zoom * (moving ? 0.62 : 0.78) * Math.min(width / (to[0] - from[0] || size), height / (to[1] - from[1] || size));
    return points.map(p => [width / 2 + fit * (p[0] - (from[0] + to[0]) / 2), height / 2 + fit * (p[1] - (from[1] + to[1]) / 2), fit * p[2]]);
  }

  function paint(pen, face, points) {
    const [a, b, c] = [0, 1, 2].map(k => points[face[Math.floor(k * face.length / 3)]]);
    const u = a.map((value, k) => b[k] - value), v = a.map((value, k) => c[k] - value);
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    const light = 45 + 25 * Math.abs(normal[2] / (Math.hypot(...normal) || 1));
    const level = face.reduce((sum, node) => sum + stress[node] - least, 0) / face.length / (peak - least || 1);
    const chosen = face.every(node => marked.has(node));
    pen.fillStyle = peak > 0 && !moving ? `hsl(${240 * (1 - level)} 75% ${light}%)` : `hsl(${chosen ? '300 55' : '210 18'}% ${light + 10}%)`;
    pen.strokeStyle = chosen ? '#c000c0' : face.length === 2 ? pen.fillStyle : faces.length > 8000 ? pen.fillStyle : '#0005';
    pen.lineWidth = face.length === 2 ? 3 : chosen ? 1.5 : 0.6;
    pen.beginPath();
    face.forEach(node => pen.lineTo(points[node][0], points[node][1]));
    pen.closePath();
    pen.fill();
    pen.stroke();
  }

  function arrow(pen, x, y, dx, dy) {
    const angle = Math.atan2(dy, dx);
    pen.beginPath();
    pen.moveTo(x - dx, y - dy);
    pen.lineTo(x, y);
    [-0.4, 0.4].forEach(side => { pen.moveTo(x, y); pen.lineTo(x - 6 * Math.cos(angle + side), y - 6 * Math.sin(angle + side)); });
    pen.stroke();
  }

  function draw() {
    const width = canvas.clientWidth, height = canvas.clientHeight, pen = canvas.getContext('2d');
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const points = project(moving ? scale * Math.cos(performance.now() / 300) : scale, width, height);
    faces.map(face => [face.reduce((sum, node) => sum + points[node][2], 0) / face.length, face])
      .sort((a, b) => b[0] - a[0]).forEach(entry => paint(pen, entry[1], points));
    const some = list => (_, i) => i % Math.ceil(list.length / 300) === 0;
    pen.fillStyle = '#1d2733';
    supports.filter(some(supports)).forEach(node => pen.fillRect(points[node][0] - 2, points[node][1] - 2, 4, 4));
    pen.fillStyle = '#c000c0';
    if (!faces.some(face => face.every(node => marked.has(node)))) marked.forEach(node => pen.fillRect(points[node][0] - 3, points[node][1] - 3, 6, 6));
    pen.strokeStyle = '#c62828';
    pen.lineWidth = 1.4;
    loaded.map((node, i) => [points[node], turn(...loads.slice(3 * i, 3 * i + 3))]).filter(some(loaded))
      .forEach(([at, force]) => arrow(pen, at[0], at[1], 30 * force[0] / heaviest, 30 * force[1] / heaviest));
    pen.strokeStyle = pen.fillStyle = '#5a6776';
    ['x', 'y', 'z'].forEach((name, k) => {
      const [dx, dy] = turn(...[0, 1, 2].map(axis => axis === k ? 24 : 0));
      arrow(pen, 36 + dx, height - 36 + dy, dx, dy);
      pen.fillText(name, 33 + 1.3 * dx, height - 33 + 1.3 * dy);
    });
  }

  canvas.onpointermove = event => {
    if (event.buttons) { yaw += event.movementX / 120; pitch += event.movementY / 120; draw(); }
  };
  canvas.onwheel = event => { event.preventDefault(); zoom *= event.deltaY < 0 ? 1.15 : 1 / 1.15; draw(); };
  addEventListener('resize', draw);
  (function animate() { if (moving) draw(); requestAnimationFrame(animate); })();

  return {
    mark(nodes) { marked = new Set(numbers(nodes)); draw(); },
    choose(chosen) {
      shape = numbers(chosen?.values);
      moving = chosen ? !chosen.still : false;
      const most = largest(shape);
      scale = most === 0 ? 0 : moving || most < 0.02 * size ? 0.08 * size / most : 1;
      describe((chosen?.still ? `Displacements × ${+scale.toPrecision(2)}. ` : '')
        + (peak > 0 && !moving ? `Colours: ${scene.colouring} from ${+least.toPrecision(3)} (blue) to ${+peak.toPrecision(3)} (red). ` : '')
        + 'Black: supports. Arrows: loads. Purple: the chosen finding. Drag to turn, scroll to zoom.');
      draw();
    },
  };
}
