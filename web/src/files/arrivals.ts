/** Files and text that are dropped or pasted. */

export interface Receiver {
  accepts(): boolean;
  file(file: File): void;
  text(text: string): void;
  /** Something is being dragged over the page, or no longer. */
  hovering(over: boolean): void;
}

/** Whether an event is meant for a text field or a dialog, rather than for the page. */
export function isForField(event: Event): boolean {
  return event.composedPath().some((target) => target instanceof Element && target.matches(FIELDS));
}

const FIELDS = 'dialog, textarea, input:not([type="range"], [type="checkbox"], [type="radio"], [type="file"])';

export function listenForArrivals(area: HTMLElement, receiver: Receiver, signal: AbortSignal): void {
  const wanted = (event: DragEvent): boolean => {
    const types = event.dataTransfer?.types ?? [];
    return receiver.accepts() && (types.includes("Files") || (types.includes("text/plain") && !isForField(event)));
  };
  const receive = (event: Event, file: File | undefined, text: string | undefined): void => {
    if (file) receiver.file(file);
    else if (text?.trim()) receiver.text(text);
    event.preventDefault();
  };
  // Words dragged from one place on the page to another are not a network.
  let fromHere = false;
  const handlers = {
    dragstart: () => {
      fromHere = true;
    },
    dragend: () => {
      fromHere = false;
    },
    dragover: (event: DragEvent) => {
      if (fromHere || !wanted(event)) return;
      event.preventDefault();
      receiver.hovering(true);
    },
    dragleave: () => receiver.hovering(false),
    drop: (event: DragEvent) => {
      receiver.hovering(false);
      if (!fromHere && wanted(event))
        receive(event, event.dataTransfer?.files[0], event.dataTransfer?.getData("text/plain"));
    },
    paste: (event: ClipboardEvent) => {
      if (!receiver.accepts() || isForField(event)) return;
      const text = event.clipboardData?.getData("text/plain");
      const file = event.clipboardData?.files[0];
      // Spreadsheets put a picture of the cells beside their text.
      receive(event, text && file?.type.startsWith("image/") ? undefined : file, text);
    },
  };
  for (const [type, handler] of Object.entries(handlers)) {
    area.addEventListener(type, handler as EventListener, { signal });
  }
}
