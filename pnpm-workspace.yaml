packages:
  - packages/*
  - examples
  - examples/socko
  - playwright
  - benchmarks
  - scripts
  - scripts/react-18

engineStrict: false
lockfileIncludeTarballUrl: false

peerDependencyRules:
  allowedVersions:
    rolldown-plugin-dts>vue-tsc: '3'
