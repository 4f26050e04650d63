packages:
  - packages/*
  - examples
  - examples/socko
  - playwright
  - benchmarks

engineStrict: false
lockfileIncludeTarballUrl: false

peerDependencyRules:
  allowedVersions:
    rolldown-plugin-dts>vue-tsc: '3'
