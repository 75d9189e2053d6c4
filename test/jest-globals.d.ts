// Lets the linter see that `expect(...).rejects` gives a promise, which a test must await.
declare const expect: typeof import("@jest/globals").expect;
