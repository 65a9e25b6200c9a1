// Turns on debug lines for one module while the program runs, and then turns them off again.
import { AtomicLevel, createLogger, exampleConfig } from "teelog";

const level = new AtomicLevel("info");
const log = createLogger({ ...exampleConfig(), level });
const pool = log.named("db").named("pool");
const http = log.named("http");

pool.debug("hidden: the level is info");

const before = level.toString();
level.setFor("db", "debug");
pool.debug("connection reused");
http.debug("hidden: only db has changed");

level.set(before);
pool.debug("hidden: the level is back");
pool.info("pool drained");
