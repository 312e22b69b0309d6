// The build compiles `std/` to this module. Only generated code uses its exports.
export {};
