import js from "@eslint/js";
import globals from "globals";

const LINKER = "The linker takes only named imports from this folder and exported declarations.";

export default [
  js.configs.recommended,
  {
    files: ["site-assets/js/*.js"],
    languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, L: "readonly" } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-shadow": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "bindPopup", "bindTooltip"].map(
          (property) => ({ property, message: "Names come from users: keep them text." }),
        ),
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "ImportDefaultSpecifier",
          "ImportNamespaceSpecifier",
          "ImportExpression",
          "ImportDeclaration[source.value!=/^..\\w+\\.js$/]",
          "ExportDefaultDeclaration",
          "ExportAllDeclaration",
          "ExportSpecifier",
        ].map((selector) => ({ selector, message: LINKER })),
      ],
    },
  },
];
