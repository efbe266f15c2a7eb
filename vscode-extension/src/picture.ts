/** The debug adapter's answer to `pl0/machine`. Frames come innermost first, and cells from the bottom up. */
export interface Picture {
  p: number;
  b: number;
  t: number;
  instruction: string;
  frames: FrameBox[];
  /** A sentence on what the last instruction did. */
  lastStep?: string;
}

/** The answer to `pl0/timeline`. */
export interface Timeline {
  step: number;
  lastStep: number;
  isWhole: boolean;
}

/** What the Stack Machine view asks for. */
export type Wish = 'ready' | 'forward' | 'back' | { step: number };

export interface FrameBox {
  name: string;
  base: number;
  omittedBefore: number;
  cells: CellBox[];
}

export interface CellBox {
  address: number;
  role: string;
  /** The role in the user's language. */
  label: string;
  name?: string;
  value: string;
}

/** What the Stack Machine view is sent. */
export interface Drawing {
  picture?: Picture;
  previous?: Picture;
  timeline?: Timeline;
}

/** The page cannot ask VS Code for translations, so it is given them. `{0}` and `{1}` stand for numbers. */
export type Words = Record<
  'timeline' | 'back' | 'forward' | 'position' | 'openPosition' | 'empty' | 'dynamicLink' | 'staticLink' | 'moreFrames',
  string
>;
