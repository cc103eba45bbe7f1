/** The entry point of multirel-element.js. */
import { NetworkReliability, TAG } from "./embed/element.ts";

customElements.define(TAG, NetworkReliability);
