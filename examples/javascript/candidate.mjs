#!/usr/bin/env node
import { readOptions } from "./lib/options.mjs";
import { createResponder } from "./lib/protocol.mjs";
import { serve } from "./lib/transport.mjs";

const { port, readings } = readOptions();
const respond = createResponder({ readings });
serve((message) => JSON.stringify(respond(message)), port);
