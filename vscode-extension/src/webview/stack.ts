// Draws the stack with its top at the top: frames as boxes, links as arrows beside them.
import type { CellBox, Drawing, FrameBox, Picture, Wish } from '../picture';
import { Controls } from './controls';
import { element } from './elements';
import { say } from './words';

declare function acquireVsCodeApi(): { postMessage(message: Wish): void };

const SVG = 'http://www.w3.org/2000/svg';
const LANE_WIDTH = 6;
const LANES = 4;

const host = acquireVsCodeApi();
const controls = new Controls((wish) => host.postMessage(wish));
const sentence = element('p', 'sentence');
const status = element('div', 'status');
const drawn = element('main', '');
sentence.setAttribute('aria-live', 'polite');
document.body.append(element('header', '', controls.root, sentence, status), drawn);

function draw({ picture, previous }: Drawing): void {
  sentence.replaceChildren(
    ...(picture?.lastStep ?? '').split('`').map((part, index) => (index % 2 === 1 ? element('code', '', part) : part)),
  );
  status.replaceChildren(...(picture === undefined ? [] : registersOf(picture)));
  if (picture === undefined) {
    drawn.replaceChildren(element('p', 'note', say('empty')));
    return;
  }
  const before = new Map(previous?.frames.flatMap((frame) => frame.cells.map((cell) => [cell.address, cell.value])));
  const isChanged = (cell: CellBox): boolean =>
    previous !== undefined &&
    (before.has(cell.address) ? before.get(cell.address) !== cell.value : cell.address > previous.t);
  const stack = element('div', 'stack', ...picture.frames.flatMap((frame) => frameElements(frame, picture, isChanged)));
  drawn.replaceChildren(stack);
  stack.append(arrows(stack, picture));
}

function registersOf({ p, b, t, instruction }: Picture): HTMLElement[] {
  const register = (name: string, value: string): HTMLElement =>
    element('span', 'register', element('b', '', name), ` ${value}`);
  return [
    element('div', 'registers', register('P', `${p}: ${instruction}`), register('B', `${b}`), register('T', `${t}`)),
    element(
      'div',
      'legend',
      element('span', 'dynamic', `┄ ${say('dynamicLink')}`),
      element('span', 'static', `${say('staticLink')} ─`),
    ),
  ];
}

function frameElements(frame: FrameBox, picture: Picture, isChanged: (cell: CellBox) => boolean): HTMLElement[] {
  const rows = frame.cells.map((cell) => {
    const registers = [cell.address === picture.b ? 'B' : '', cell.address === picture.t ? 'T' : ''].join('');
    const row = element(
      'div',
      `cell ${cell.name === undefined ? 'unnamed' : ''} ${isChanged(cell) ? 'changed' : ''}`,
      element('span', 'pointer', registers),
      element('span', 'address', `${cell.address}`),
      element('span', 'name', cell.name ?? cell.label),
      element('span', 'value', cell.value),
    );
    row.id = `cell${cell.address}`;
    row.title = `${cell.label} ${cell.name ?? ''}`;
    return row;
  });
  const box = element('section', 'frame', element('h2', '', frame.name), ...rows.reverse());
  return frame.omittedBefore > 0 ? [element('p', 'note', `⋮ ${say('moreFrames', frame.omittedBefore)}`), box] : [box];
}

/** Each link points to the base cell of a frame. Static links to one frame share a lane; dynamic ones take turns. */
function arrows(stack: HTMLElement, picture: Picture): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  const origin = stack.getBoundingClientRect();
  const lanes = new Map<string, number>();
  let dynamicLinks = 0;
  for (const cell of picture.frames.flatMap((frame) => frame.cells).filter(({ role }) => role.endsWith(' link'))) {
    const from = document.getElementById(`cell${cell.address}`)?.getBoundingClientRect();
    const to = document.getElementById(`cell${cell.value}`)?.getBoundingClientRect();
    if (from === undefined || to === undefined) continue;
    const isStatic = cell.role === 'static link';
    if (isStatic && !lanes.has(cell.value)) lanes.set(cell.value, lanes.size % LANES);
    const outwards = isStatic ? 1 : -1;
    const edge = (isStatic ? from.right : from.left) - origin.left + outwards;
    const lane = edge + outwards * (12 + LANE_WIDTH * (isStatic ? (lanes.get(cell.value) ?? 0) : dynamicLinks++ % 2));
    const start = from.top - origin.top + from.height * 0.7;
    const end = to.top - origin.top + to.height * 0.35;
    const kind = isStatic ? 'static' : 'dynamic';
    svg.append(
      path(`link ${kind}`, `M${edge},${start} H${lane} V${end} H${edge}`),
      path(`tip ${kind}`, `M${edge},${end} l${outwards * 7},-3.5 v7 z`),
    );
  }
  return svg;
}

function path(className: string, outline: string): SVGElement {
  const created = document.createElementNS(SVG, 'path');
  created.setAttribute('class', className);
  created.setAttribute('d', outline);
  return created;
}

let drawing: Drawing = {};
draw(drawing);
window.addEventListener('message', (event: MessageEvent<Drawing>) => {
  drawing = event.data;
  controls.show(drawing.timeline);
  draw(drawing);
});
window.addEventListener('resize', () => draw(drawing));
controls.show(undefined);
host.postMessage('ready');
