// Prints the nanoseconds that importing a module takes in this process.
const start = performance.now();
await import(process.argv[2]);
console.log((performance.now() - start) * 1e6);
