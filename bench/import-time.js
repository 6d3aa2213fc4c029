// Prints the milliseconds that importing one package takes in a fresh process.
const name = process.argv[2];
const start = performance.now();
await import(name === 'typeglass' ? '../dist/node.mjs' : name);
console.log(performance.now() - start);
