// microbundle passes every file through Babel, which would turn `const` into `var` and classes into
// functions. Engines need both to inline a chain, so Babel is told to leave all files alone.
module.exports = { ignore: [() => true] };
