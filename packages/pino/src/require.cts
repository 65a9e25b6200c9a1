// In CommonJS, the module is the function itself.
import api = require("./index.js");

import pino = api.pino;

export = pino;
