/** The entry point of multirel-element.js. */
import { NetworkReliability, TAG } from "./embed/element.ts";
import { define } from "./shared/define.ts";

define(TAG, NetworkReliability);
