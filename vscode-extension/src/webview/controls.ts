import type { Timeline, Wish } from '../picture';
import { element } from './elements';
import { say } from './words';

/** The buttons and the slider. They are never redrawn, so that they keep the keyboard and the mouse. */
export class Controls {
  private readonly slider = document.createElement('input');
  private readonly position = element('div', 'position');
  private readonly focusable: HTMLElement[];
  private lastUsed: HTMLElement = this.slider;
  /** While one jump is under way, only the latest further one is kept. */
  private isSeeking = false;
  private nextStep: number | undefined;
  readonly root: HTMLElement;

  constructor(private readonly ask: (wish: Wish) => void) {
    this.slider.type = 'range';
    this.slider.setAttribute('aria-label', say('timeline'));
    this.slider.addEventListener('input', () => this.seek(this.slider.valueAsNumber));
    this.focusable = [this.button('◀', say('back'), 'back'), this.slider, this.button('▶', say('forward'), 'forward')];
    for (const control of this.focusable) control.addEventListener('focus', () => (this.lastUsed = control));
    window.addEventListener('focus', () => this.lastUsed.focus());
    this.root = element('div', 'controls', element('div', 'timeline', ...this.focusable), this.position);
  }

  private button(sign: string, label: string, wish: Wish): HTMLElement {
    const button = element('button', '', sign);
    button.title = label;
    button.setAttribute('aria-label', label);
    button.addEventListener('click', () => this.ask(wish));
    return button;
  }

  private seek(step: number): void {
    this.nextStep = this.isSeeking ? step : undefined;
    if (!this.isSeeking) this.ask({ step });
    this.isSeeking = true;
  }

  show(timeline: Timeline | undefined): void {
    this.isSeeking = false;
    this.root.hidden = timeline === undefined;
    if (timeline === undefined) return;
    this.slider.max = `${timeline.lastStep}`;
    this.position.textContent = say(timeline.isWhole ? 'position' : 'openPosition', timeline.step, timeline.lastStep);
    if (this.nextStep !== undefined) this.seek(this.nextStep);
    else this.slider.valueAsNumber = timeline.step;
  }
}
