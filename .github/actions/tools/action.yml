name: Tools
description: Node.js, and a cache for what the scripts build or download on their first run

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with:
        node-version: 22
        cache: npm
        cache-dependency-path: www/package-lock.json
    - uses: actions/cache@v5
      with:
        path: |
          ~/.cache/nlstar
          ~/.cargo/registry
        key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/lib/*') }}
        restore-keys: tools-${{ runner.os }}-
