// Prints the milliseconds that a new process needs to import a logger and write its first lines.
const [logger, path = "", count] = process.argv.slice(2);
const fieldsOf = (index: number): object => ({
  index,
  path: `/cart/${index}`,
  status: 200,
  cached: false,
});

const start = performance.now();
if (logger === "teelog") {
  const log = (await import("teelog")).createLogger({ outputPaths: [path] });
  for (let index = 0; index < Number(count); index++) log.info("served", fieldsOf(index));
  await new Promise(setImmediate);
} else {
  const { default: pino } = await import("pino");
  const stream = pino.destination({ dest: path, sync: true, minLength: 4096 });
  const log = pino({ base: null }, stream);
  for (let index = 0; index < Number(count); index++) log.info(fieldsOf(index), "served");
  stream.flush();
}
process.stdout.write(`${performance.now() - start}`);

export {};
