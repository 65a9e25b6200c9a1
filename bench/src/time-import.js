// Prints the milliseconds that importing one package takes, in a process that has just started.
const start = performance.now();
await import(process.argv[2]);
const ms = performance.now() - start;
console.log(String(ms));
