const LicensePlugin = require("webpack-license-plugin");

function notice({ name, version, license, licenseText, noticeText, repository }) {
  const terms = licenseText ?? `The package holds no copy of its license. See ${repository}`;
  return [`${name} ${version} (${license})`, terms, noticeText].filter(Boolean).join("\n\n");
}

/** Writes the license of each bundled library beside the bundle, and a list of them as JSON. */
exports.licenseNotices = () =>
  new LicensePlugin({
    outputFilename: "third-party.json",
    includeNoticeText: true,
    additionalFiles: {
      "THIRD-PARTY-NOTICES.txt": (libraries) =>
        libraries.map(notice).join(`\n\n${"-".repeat(78)}\n\n`),
    },
  });
