# Each command by itself, and short runs.
rank: 10
hint: Check what each of the eight commands does to the cell and the pointer.
cases:
  - name: prints-nothing-of-its-own
    about: A program with no '.' prints nothing, and succeeds.
    hint: The implementation prints something of its own, such as a banner or a last line end, or does not exit with status 0.
    program: "+\n"
    expect: {output: ""}

  - name: plus-then-write
    about: 65 increments of a fresh cell give the letter A.
    hint: Cells must start at zero, and '.' must write the cell as one byte, not as a number.
    program: [{repeat: 65, text: "+"}, ".\n"]
    expect: {output: "A"}

  - name: last-command-runs
    about: The last byte of a file without a line end is a command too.
    hint: The loader drops the last byte, or the main loop stops one command early.
    program: [{repeat: 65, text: "+"}, "."]
    expect: {output: "A"}

  - name: read-prints-nothing
    about: Reading prints nothing.
    hint: "',' prints a prompt or an echo."
    requires: {input: real}
    program: ","
    input: "x"
    expect: {output: ""}

  - name: read-then-write
    about: A byte that is read can be written back.
    hint: "',' must store one byte from standard input in the current cell."
    requires: {input: real}
    program: ",."
    input: "Q"
    expect: {output: "Q"}

  - name: rest-of-line-is-kept
    about: Each read takes one byte, and leaves the rest of the line.
    hint: Each ',' reads a whole line and keeps its first byte.
    requires: {input: real}
    program: ",.,.,."
    input: "abc\n"
    expect: {output: "abc"}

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
    about: "'.' leaves the cell as it was."
    hint: "'.' changes the cell, or a register that holds it does not survive the call."
    program: ",.+."
    input: "A"
    expect: {output: "AB"}

  - name: writes-in-a-row
    about: Each '.' of a run writes a byte.
    hint: Repeated '.' commands are folded into one write.
    program: ",..."
    input: "A"
    expect: {output: "AAA"}

  - name: read-replaces-the-cell
    about: "',' overwrites the cell instead of adding to it."
    requires: {input: real}
    program: "+++,."
    input: "A"
    expect: {output: "A"}

  - name: reads-in-a-row
    about: Each ',' of a run takes its own byte.
    hint: Repeated ',' commands are folded into one read.
    requires: {input: real}
    program: ",,,.,."
    input: "ABCD"
    expect: {output: "CD"}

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

  - name: ends-on-a-move
    about: A program may end on a move.
    hint: &ends-on-a-move Run folding looks past the last command.
    program: ",.>>"
    input: "A"
    expect: {output: "A"}

  - name: ends-on-a-run
    about: A program may end on a run of '+'.
    hint: *ends-on-a-move
    program: ",.+++"
    input: "A"
    expect: {output: "A"}

  - name: unlike-neighbours
    about: A run of '+' ends at a move, and a run of '.' at a ','.
    hint: Run folding joins commands of different kinds.
    program: ",>,++<--.,.>."
    input: "CXK"
    expect: {output: "AKZ"}

  - name: empty-program
    about: A program with no commands prints nothing.
    hint: The first command is fetched before the length is checked, or an empty file is taken for a read error.
    level: robust
    program: ""
    expect: {output: ""}
