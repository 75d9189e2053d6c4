import "./parallel-check/worker";
