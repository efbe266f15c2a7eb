/** Java adds these to every command line. */
const VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

const HEAP_SIZE = /-Xm[sx]|HeapSize=/;
const YOUNG_SIZE = /-Xmn|NewSize=/;
const COLLECTOR = /\+Use\w+GC\b/;

/** Leaves out our options of each kind that the user has chosen. Java does not start if they contradict. */
export function yieldToUser(ours: string[], environment: NodeJS.ProcessEnv): string[] {
  const theirs = VARIABLES.map((name) => environment[name] ?? '').join(' ');
  const chosen = [HEAP_SIZE, YOUNG_SIZE, COLLECTOR].filter((kind) => kind.test(theirs));
  return ours.filter((option) => !chosen.some((kind) => kind.test(option)));
}
