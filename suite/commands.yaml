# Each command by itself, and long runs of one command.
hint: Check what each of the eight commands does to the cell and the pointer.
cases:
  - name: empty-program
    about: A program with no commands prints nothing.
    hint: The first command is fetched before the length is checked, or an empty file is taken for a read error.
    level: robust
    program: ""
    expect: {output: ""}

  - name: plus-then-write
    about: 65 increments of a fresh cell give the letter A.
    hint: Cells must start at zero, and '.' must write the cell as one byte, not as a number.
    program: [{repeat: 65, text: "+"}, "."]
    expect: {output: "A"}

  - name: read-then-write
    about: A byte that is read can be written back.
    hint: "',' must store one byte from standard input in the current cell."
    program: ",."
    input: "Q"
    expect: {output: "Q"}

  - name: plus
    about: "'+' adds one."
    program: ",+."
    input: "A"
    expect: {output: "B"}

  - name: minus
    about: "'-' takes one away."
    program: ",-."
    input: "B"
    expect: {output: "A"}

  - name: plus-and-minus-mix
    about: Increments and decrements in one run add up with their signs.
    hint: A folded run must count '+' and '-' with opposite signs.
    program: ",++-+--+++-."
    input: "A"
    expect: {output: "C"}

  - name: net-decrease
    about: A run that starts with '+' can still lower the cell.
    hint: A folded run takes its sign from its total, not from its first command.
    program: ",+----."
    input: "E"
    expect: {output: "B"}

  - name: right
    about: "'>' moves to another cell."
    requires: {min_cells: 2}
    program: ",>,."
    input: "AB"
    expect: {output: "B"}

  - name: left
    about: "'<' returns to the cell before, which kept its value."
    requires: {min_cells: 2}
    program: ",>,<."
    input: "AB"
    expect: {output: "A"}

  - name: moves-mix
    about: Moves in one run add up with their signs.
    hint: A folded run must count '>' and '<' with opposite signs.
    requires: {min_cells: 4}
    program: ",>,>,>,<<<>><>><<."
    input: "ABCD"
    expect: {output: "B"}

  - name: cells-are-apart
    about: Changing a cell leaves both neighbours alone.
    requires: {min_cells: 3}
    program: ",>,>,<+++<.>.>."
    input: "AKX"
    expect: {output: "ANX"}

  - name: cells-start-at-zero
    about: Each of the first 20 cells starts at zero.
    hint: The tape is not cleared when it is allocated.
    requires: {min_cells: 21}
    program:
      - {repeat: 20, text: ">"}
      - {repeat: 20, text: "<++++++++++++++++++++++++++++++++++++++++++++++++."}
    expect: {output: "00000000000000000000"}

  - name: write-keeps-the-cell
    about: "'.' changes nothing, however often it runs."
    hint: Repeated '.' commands must each write a byte.
    program: ",...+."
    input: "A"
    expect: {output: "AAAB"}

  - name: read-replaces-the-cell
    about: "',' overwrites the cell instead of adding to it."
    program: "+++,."
    input: "A"
    expect: {output: "A"}

  - name: reads-in-a-row
    about: Each ',' of a run takes its own byte.
    hint: Repeated ',' commands are folded into one read.
    program: ",,,.,."
    input: "ABCD"
    expect: {output: "CD"}

  - name: last-command-runs
    about: The last byte of a file without a line end is a command too.
    hint: The loader drops the last byte, or the main loop stops one command early.
    program: ",.+."
    input: "A"
    expect: {output: "AB"}

  - name: ends-without-output
    about: A program may end on commands that print nothing.
    requires: {min_cells: 3}
    program: ",.>++>+<-"
    input: "A"
    expect: {output: "A"}

  - name: cell-holds-126
    about: A cell counts up to the last printable character.
    program: [{repeat: 126, text: "+"}, "."]
    expect: {output: "~"}

  - name: plus-run-128
    about: A run of 128 '+' is undone by as many '-' in shorter runs.
    hint: The count of a folded run is kept in too small a type.
    level: robust
    requires: {min_cells: 2}
    program:
      - ","
      - {repeat: 128, text: "+"}
      - {repeat: 4, text: "><--------------------------------"}
      - "."
    input: "A"
    expect: {output: "A"}

  - name: plus-run-256
    about: A run of 256 '+' is undone by as many '-' in shorter runs.
    hint: The count of a folded run is kept in too small a type.
    level: robust
    requires: {min_cells: 2}
    program:
      - ","
      - {repeat: 256, text: "+"}
      - {repeat: 8, text: "><--------------------------------"}
      - "."
    input: "A"
    expect: {output: "A"}

  - name: plus-run-65536
    about: A run of 65,536 '+' is undone by as many '-' in shorter runs.
    hint: The count of a folded run is kept in too small a type.
    level: robust
    requires: {min_cells: 2}
    program:
      - ","
      - {repeat: 65536, text: "+"}
      - {repeat: 2048, text: "><--------------------------------"}
      - "."
    input: "A"
    expect: {output: "A"}

  - name: minus-run-300
    about: A run of 300 '-' undoes as many '+' in shorter runs.
    hint: The count of a folded run is kept in too small a type.
    level: robust
    requires: {min_cells: 2}
    program: [",", {repeat: 30, text: "++++++++++><"}, {repeat: 300, text: "-"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: right-run-128
    about: A run of 128 '>' goes as far as 128 single steps back.
    hint: The count of a folded run is kept in too small a type.
    requires: {min_cells: 129}
    program: [",", {repeat: 128, text: ">"}, ",", {repeat: 128, text: "<+"}, "-."]
    input: "AB"
    expect: {output: "A"}

  - name: left-run-128
    about: A run of 128 '<' goes as far as 128 single steps out.
    hint: The count of a folded run is kept in too small a type.
    requires: {min_cells: 129}
    program: [",", {repeat: 128, text: ">+"}, {repeat: 128, text: "<"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: right-run-256
    about: A run of 256 '>' goes as far as 256 single steps back.
    hint: The count of a folded run is kept in too small a type.
    requires: {min_cells: 257}
    program: [",", {repeat: 256, text: ">"}, ",", {repeat: 256, text: "<+"}, "-."]
    input: "AB"
    expect: {output: "A"}

  - name: left-run-256
    about: A run of 256 '<' goes as far as 256 single steps out.
    hint: The count of a folded run is kept in too small a type.
    requires: {min_cells: 257}
    program: [",", {repeat: 256, text: ">+"}, {repeat: 256, text: "<"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: write-run-300
    about: 300 '.' in a row write 300 bytes.
    hint: The count of a folded run is kept in too small a type.
    program: [",", {repeat: 300, text: "."}]
    input: "A"
    expect: {output: [{repeat: 300, text: "A"}]}

  - name: read-run-300
    about: 300 ',' in a row read 300 bytes.
    hint: The count of a folded run is kept in too small a type.
    program: [{repeat: 300, text: ","}, "."]
    input: [{repeat: 299, text: "a"}, "bc"]
    expect: {output: "b"}

  - name: long-program
    about: A program of 140,000 commands runs to its end.
    hint: The source is read into a buffer of fixed size, or the program counter has 16 bits.
    level: robust
    requires: {min_cells: 2}
    program: [",", {repeat: 35000, text: "+><-"}, "+."]
    input: "A"
    expect: {output: "B"}
