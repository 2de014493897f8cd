engines:
  - name: one
    command: [./one, "{}"]
    dialect: {cell_bits: 8, eof: zero, tape: wrap, tape_size: 9}
    trailing_newline: true
  - {name: two, build: "cc {} -o {out}"}
