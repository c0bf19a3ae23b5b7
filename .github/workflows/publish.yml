# Once a push to main has passed the checks, this publishes the demo and releases the packages.
#
# The repository needs three settings: Pages must deploy from GitHub Actions, Actions must be allowed to open
# pull requests, and the secret NPM_TOKEN must be allowed to publish under @mirror-maze.
name: Publish

on:
  push:
    branches: [main]

# A release that has begun is never cancelled, since it may have published only some of the packages.
concurrency:
  group: publish
  cancel-in-progress: false

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  demo:
    needs: checks
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: node scripts/pnpm.js turbo run build --filter=@mirror-maze/demo
      - uses: actions/upload-pages-artifact@v4
        with:
          path: apps/demo/dist
      - id: deploy
        uses: actions/deploy-pages@v4

  # While there are changesets, this keeps a pull request that turns them into versions and changelogs.
  # When that is merged, it publishes each new version and tags it.
  packages:
    needs: checks
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          version: pnpm release:version
          publish: pnpm release:publish
          commit: Give the packages their versions
          title: Give the packages their versions
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
