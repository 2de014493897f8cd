cases:
  - name: seed-1
    about: drops-byte-3 differed from the reference with --seed=1.
    level: core
    requires: {min_cells: 1}
    program: "+++."
    expect:
      output_hex: "03"
