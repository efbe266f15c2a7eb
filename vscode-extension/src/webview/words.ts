import type { Words } from '../picture';

const words = JSON.parse(decodeURIComponent(document.body.dataset.words ?? '')) as Words;

export function say(key: keyof Words, ...numbers: number[]): string {
  return words[key].replace(/\{(\d)\}/g, (_, index: string) => numbers[Number(index)]?.toLocaleString() ?? '');
}
