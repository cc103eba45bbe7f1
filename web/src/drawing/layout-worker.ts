import { type LayoutJob, layOut } from "./forces.ts";

self.onmessage = ({ data }: MessageEvent<LayoutJob>): void => self.postMessage(layOut(data));
