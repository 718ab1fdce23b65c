// ESLint's settings. tests/lint/run.sh runs it, and tsc beside it.
const js = require("@eslint/js");

module.exports = [
    js.configs.recommended,
    {
        rules: {
            "no-undef": "off", // tsc knows the browser's names, and those of the other scripts
            eqeqeq: "error",
            "prefer-const": "error",
            // The user's text must never be taken for markup or code.
            "no-eval": "error",
            "no-restricted-properties": [
                "error",
                ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
                    property,
                })),
            ],
        },
    },
    {
        // A page's scripts are joined into one, so they use and assign each other's top-level names.
        files: ["xe/explain/*.js", "playground/*/*.js"],
        languageOptions: { sourceType: "script" },
        rules: { "no-unused-vars": ["error", { vars: "local" }], "prefer-const": "off" },
    },
];
