// Fills the page. Text from a deck is only ever set as text.

const data = JSON.parse(document.getElementById('data').textContent), deck = data.deck;
const part = id => document.getElementById(id);

function add(parent, tag, text, kind) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text ?? '';
  element.className = kind ?? '';
  return element;
}

function showVerdict() {
  const count = level => deck.findings.filter(finding => finding.severity === level).length;
  const faults = ['error', 'warning'].filter(count).map(level => `${count(level)} ${level}${count(level) > 1 ? 's' : ''}`);
  const stopped = deck.run?.status === 'stopped', header = part('verdict');
  header.className = count('error') || stopped ? 'error' : count('warning') ? 'warning' : 'sound';
  document.title = add(header, 'h1', `${deck.file.split(/[\\/]/).pop()}: ${faults.join(', ') || 'no errors or warnings'}`).textContent;
  if (stopped) add(header, 'p', `Stopped at ${+(100 * deck.run.loadFactor).toPrecision(3)}% of the step: ${deck.run.reason}.`);
  if (deck.run?.trust.length) add(header, 'p', deck.run.trust.map(trust => `The ${trust.result} are ${trust.standing}; ${trust.reason}.`).join(' '));
  add(header, 'p', data.account.join(' · '), 'faint');
}

function showFindings(model) {
  deck.findings.forEach((finding, index) => {
    const card = add(part('findings'), 'article', '', finding.severity);
    add(card, 'p', `${finding.severity} · ${finding.rule} · ${finding.file.split(/[\\/]/).pop()}:${finding.line}`, 'faint');
    add(card, finding.severity === 'info' ? 'p' : 'strong', finding.message);
    if (finding.severity !== 'info' && data.sources[index]) add(card, 'code', data.sources[index]);
    [['Because', finding.because?.join('; ')], ['Measured', finding.measured], ...finding.consequences.map(effect => ['So', effect.message]), ['Advice', finding.advice]]
      .filter(line => line[1]).forEach(line => add(card, 'p', line.join(': ')));
    if (model && data.scene.marked[index]) {
      card.tabIndex = 0;
      card.onfocus = () => {
        document.querySelector('.chosen')?.classList.remove('chosen');
        card.classList.add('chosen');
        model.mark(data.scene.marked[index]);
      };
      if (index === 0 && finding.severity !== 'info') card.onfocus();
    }
  });
  deck.waived.forEach(finding => add(part('findings'), 'p', `Waived: ${finding.message}`, 'faint'));
  deck.notChecked.forEach(gap => add(part('findings'), 'p', `Not checked: ${gap.reason}`, 'faint'));
  if (!deck.findings.length) add(part('findings'), 'p', 'None.');
}

function showScene() {
  part('model').hidden = false;
  const model = showModel(data.scene, part('view'), text => part('legend').textContent = text);
  const shapes = [...data.scene.shapes].sort((a, b) => b.still - a.still);
  [...shapes.map(shape => shape.name), 'Undeformed'].forEach(name => add(part('shape'), 'option', name));
  part('shape').onchange = () => model.choose(shapes[part('shape').selectedIndex]);
  part('shape').onchange();
  return model;
}

function showCourse() {
  // A critical point has no displacement of its own, and is drawn between its neighbours.
  const path = data.path.map((point, i) => [
    point.displacement ?? ((data.path[i - 1]?.displacement ?? 0) + (data.path[i + 1]?.displacement ?? 0)) / 2,
    point.step - 1 + point.load, point.kind && `${point.kind} at ${point.load.toPrecision(3)}`]);
  if (path.length > 1) chart(part('path'), [{colour: '#1565c0', points: [[0, 0], ...path]}], 'largest displacement; each step adds 1 to the load', value => value);
  let iteration = 0;
  const lines = data.trials.map(trial => ({
    colour: trial.kept ? '#1565c0' : '#c62828',
    points: numbers(trial.residuals).filter(Number.isFinite).map(value => [++iteration, Math.log10(Math.max(value, 1e-12))]),
  }));
  if (iteration) chart(part('residuals'), lines, 'iteration; red attempts were given up', value => `1e${value}`);
  part('decisions').hidden = !data.trials.length;
  data.trials.slice(0, 500).forEach(trial => {
    const entry = add(part('decisions'), 'article', '', trial.kept ? 'sound' : 'error');
    add(entry, 'p', trial.headline);
    trial.notes.forEach(note => add(entry, 'p', note, 'faint'));
  });
}

showVerdict();
showFindings(data.scene?.nodes ? showScene() : null);
showCourse();
