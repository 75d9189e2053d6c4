# Checked with actionlint. It has not yet run on GitHub.
name: Release
on:
  push:
    tags: ["v*"]
permissions: { contents: write, pages: write, id-token: write }
concurrency: pages
jobs:
  release:
    runs-on: ubuntu-latest
    environment: github-pages
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci && npm run release
      - run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" dist/release/* --notes-file CHANGELOG.md
      # A deployment replaces the whole site, and installed manifests point at earlier releases.
      - run: |
          tags=$(gh api --paginate 'repos/{owner}/{repo}/releases' --jq '.[] | select(.draft | not) | select(any(.assets[]; .name | startswith("udsm-site-"))) | .tag_name')
          for tag in $tags; do gh release download "$tag" --pattern 'udsm-site-*.zip' --dir zips; done
          unzip -q 'zips/*.zip' -d _site
      - uses: actions/upload-pages-artifact@v3
      - uses: actions/deploy-pages@v4
