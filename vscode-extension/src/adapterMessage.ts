/** What the extension reads of the requests, responses and events that pass to and from the debug adapter. */
export interface AdapterMessage {
  event?: string;
  command?: string;
  arguments?: { startFrame?: number };
  body?: {
    preserveFocusHint?: boolean;
    prompt?: string;
    error?: { variables?: { path?: string; line?: string; column?: string } };
  };
}
