// The JavaScript example, taking 50 ms over each message.
import { readOptions } from "../examples/javascript/lib/options.mjs";
import { createResponder } from "../examples/javascript/lib/protocol.mjs";
import { serve } from "../examples/javascript/lib/transport.mjs";

const respond = createResponder({ readings: readOptions().readings });
const neverSet = new Int32Array(new SharedArrayBuffer(4));

serve((message) => {
  Atomics.wait(neverSet, 0, 0, 50);
  return JSON.stringify(respond(message));
}, null);
