name: Tools
description: Node.js, and a cache for what the scripts build or download on their first run

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22
        cache: npm
        cache-dependency-path: www/package-lock.json
    - uses: actions/cache@v4
      with:
        path: |
          ~/.cache/nlstar
          ~/.cargo/registry
        key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/lib/tools.sh') }}
        restore-keys: tools-${{ runner.os }}-
