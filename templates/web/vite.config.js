import rpy from "rpy-lang/vite";

export default { plugins: [rpy()], build: { sourcemap: true } };
