cases:
  - name: seed-1
    about: sh differed from the reference on program 1 of --seed=1, which had 184 commands before shrinking.
    level: core
    requires: {min_cells: 1}
    program: "+++."
    expect:
      output_hex: "03"
