// In CommonJS, the module is the function itself.
import api = require("./browser.js");

import pino = api.pino;

export = pino;
