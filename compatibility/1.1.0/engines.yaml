engines:
  - name: mine
    command: [bf, --eof=zero, "{}"]
    dialect: {eof: zero}
  - name: compiled
    build: cp {} {out}
    command: [bf, "{out}"]
  - name: drops-byte-3
    command: bf {} | tr -d '\003'
    dialect: {cell_bits: 8, eof: unchanged, tape: wrap, tape_size: 30000}
    trailing_newline: true
  - name: wordy
    command: [sh, -c, 'echo hello; bf "$0"; echo took 1', "{}"]
    program_as: bf-file
    input_as: stdin
    banner: 'hello\n'
    trailer: 'took *\n'
