# Both ends of each kind of tape. A case with no tape_size holds at any size.
hint: The pointer is checked or wrapped one cell too early or too late, or not after every kind of move.
cases:
  - name: thousand-cells
    about: Cell 999 is there, apart from cell 0.
    hint: The tape is too short, or does not grow.
    level: robust
    requires: {min_cells: 1000}
    program: [",", {repeat: 999, text: ">"}, ",.", {repeat: 999, text: "<"}, "."]
    input: "AB"
    expect: {output: "BA"}

  - name: thirty-thousand-cells
    about: Cell 29,999 is there, apart from cell 0.
    hint: "Programs count on 30,000 cells: the tape is shorter, or grows by too little for a long move."
    level: robust
    requires: {min_cells: 30000}
    program: [",", {repeat: 29999, text: ">"}, ",.", {repeat: 29999, text: "<"}, "."]
    input: "AB"
    expect: {output: "BA"}

  - name: far-cells-start-at-zero
    about: Every 100th cell up to 29,900 starts at zero.
    hint: Memory is not cleared when the tape is allocated or grown.
    level: robust
    requires: {min_cells: 29901}
    program:
      - {repeat: 299, text: ">>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>>[.[-]]"}
      - ",."
    input: "A"
    expect: {output: "A"}

  - name: cells-survive-a-long-walk
    about: 5,000 cells keep what was put in them.
    hint: Growing the tape loses cells, or leaves a pointer into the old memory.
    level: robust
    requires: {min_cells: 5002}
    program: [">", {repeat: 5000, text: ",>"}, "<[.<]"]
    input: [{repeat: 1000, text: "abcde"}]
    expect: {output: [{repeat: 1000, text: "edcba"}]}

  - name: multiply-into-a-far-cell
    about: A loop can add to a cell that the pointer has never visited.
    hint: The tape grows for moves, but not for the offsets of an optimized loop.
    level: robust
    requires: {min_cells: 5001}
    program:
      - "++[-"
      - {repeat: 5000, text: ">"}
      - "+"
      - {repeat: 5000, text: "<"}
      - "]"
      - {repeat: 5000, text: ">"}
      - {repeat: 48, text: "+"}
      - "."
    expect: {output: "2"}

  - name: left-end-wraps
    about: On a ring of 5, the cell left of cell 0 is cell 4.
    hint: A ring must wrap at the same size in both directions, and for every kind of move.
    level: dialect
    requires: {tape: wrap, tape_size: 5}
    program: ",<,>>>>>.>."
    input: "AB"
    expect: {output: "BA"}

  - name: left-of-zero-is-29999
    about: On a ring of 30,000, the cell left of cell 0 is cell 29,999.
    hint: A ring must wrap at the same size in both directions, and for every kind of move.
    level: dialect
    requires: {tape: wrap, tape_size: 30000}
    program: ["<,>", {repeat: 29999, text: ">"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: right-of-29999-is-zero
    about: On a ring of 30,000, the cell right of cell 29,999 is cell 0.
    hint: A ring must wrap at the same size in both directions, and for every kind of move.
    level: dialect
    requires: {tape: wrap, tape_size: 30000}
    program: [",", {repeat: 29999, text: ">"}, ",>."]
    input: "AB"
    expect: {output: "A"}

  - name: two-laps-left
    about: 60,000 steps left on a ring of 30,000 end where they began.
    hint: A folded move is wrapped by one addition, or by a remainder that can be negative.
    level: dialect
    requires: {tape: wrap, tape_size: 30000}
    program: [",", {repeat: 60000, text: "<"}, "."]
    input: "A"
    expect: {output: "A"}

  - name: over-the-seam-and-back
    about: Cells on both sides of a ring's seam are apart, and keep their values.
    hint: A ring must wrap at the same size in both directions, and for every kind of move.
    level: dialect
    requires: {tape: wrap, min_cells: 3}
    program: ",<,<,>>.<.<."
    input: "ABC"
    expect: {output: "ABC"}

  - name: long-move-over-the-seam
    about: One run of three '<' from cell 0 goes as far as three single steps.
    hint: A folded move lands on the last cell however far it went past the end.
    level: dialect
    requires: {tape: wrap, min_cells: 4}
    program: "<,<,<,>>>,<<<."
    input: "ABCD"
    expect: {output: "C"}

  - name: lap-to-the-right
    about: Walking right round a ring finds the mark that was left in cell 1.
    hint: A ring must wrap at the same size in both directions, and for every kind of move.
    level: dialect
    requires: {tape: wrap, min_cells: 3}
    program: ",>+>-[+>-]<."
    input: "A"
    expect: {output: "A"}

  - name: lap-to-the-left
    about: Walking left round a ring finds the mark that was left in cell 1.
    hint: A ring must wrap at the same size in both directions, and for every kind of move.
    level: dialect
    requires: {tape: wrap, min_cells: 3}
    program: ">>,<+<-[+<-]>."
    input: "A"
    expect: {output: "A"}

  - name: multiply-over-the-seam
    about: A multiply loop in cell 0 reaches the last cell.
    hint: Moves are wrapped, but the offsets of an optimized loop are not.
    level: dialect
    requires: {tape: wrap, min_cells: 2}
    program: ",[-<+>]<."
    input: "A"
    expect: {output: "A"}

  - name: scan-crosses-the-seam
    about: A scan to the left carries on from the last cell.
    hint: A fast scan stops at the end of the tape's memory.
    level: dialect
    requires: {tape: wrap, tape_size: 7}
    program: "+<+<+<<,>>>>[<]<."
    input: "A"
    expect: {output: "A"}

  - name: scan-right-crosses-the-seam
    about: A scan to the right carries on from cell 0.
    hint: A fast scan stops at the end of the tape's memory.
    level: dialect
    requires: {tape: wrap, min_cells: 5}
    program: ",>,<<+<+[>]<."
    input: "AB"
    expect: {output: "B"}

  - name: strided-scan-changes-lane
    about: On a ring of 5, a scan by twos visits the odd cells on its second lap.
    hint: A strided scan restarts at cell 0 instead of keeping its overshoot.
    level: dialect
    requires: {tape: wrap, tape_size: 5}
    program: "+>+>+>>,>[>>]>."
    input: "A"
    expect: {output: "A"}

  - name: offsets-alias-on-a-ring
    about: On a ring of 3, offset 3 of a loop is its own counter.
    hint: The optimizer takes different offsets for different cells, which is false on a short ring.
    level: dialect
    requires: {tape: wrap, tape_size: 3}
    program: "++++[->+>>-<<<]>."
    expect: {output_hex: "02"}

  - name: ring-of-one
    about: On a ring of 1, every move stays on the only cell.
    hint: The optimizer takes different offsets for different cells, which is false on a short ring.
    level: dialect
    requires: {tape: wrap, tape_size: 1}
    program: ",>+<<+>>>."
    input: "A"
    expect: {output: "C"}

  - name: ring-of-two
    about: On a ring of 2, the left and right neighbours are one cell.
    hint: The optimizer takes different offsets for different cells, which is false on a short ring.
    level: dialect
    requires: {tape: wrap, tape_size: 2}
    program: ",[->+<<+>]>."
    input: "0"
    expect: {output: "`"}

  - name: store-seen-a-lap-later
    about: On a ring of 4, a cell that was cleared is changed from 4 cells away.
    hint: The optimizer takes different offsets for different cells, which is false on a short ring.
    level: dialect
    requires: {tape: wrap, tape_size: 4}
    program: "[-]>>>>,<<<<."
    input: "A"
    expect: {output: "A"}

  - name: full-ring-scan-never-ends
    about: A scan on a ring with no zero cell runs for ever.
    hint: A fast scan gives up after one lap.
    level: dialect
    requires: {tape: wrap, tape_size: 3}
    program: "+>+>+[>]"
    expect: {output: "", error: timeout}

  - name: left-of-zero-faults
    about: Using the cell left of cell 0 is a fault.
    level: dialect
    requires: {tape: [error, grow]}
    program: "<+."
    expect: {output: "", error: tape}

  - name: output-before-a-fault
    about: What was written before a fault still arrives.
    hint: Buffered output is not flushed on the way out of an error.
    level: dialect
    requires: {tape: [error, grow]}
    program: ",.<+."
    input: "A"
    expect: {output: "A", error: tape}

  - name: long-move-left-faults
    about: A run of '<' that jumps over cell 0 is a fault.
    hint: The check looks for the pointer being exactly -1, or an unsigned pointer has wrapped.
    level: dialect
    requires: {tape: [error, grow], min_cells: 3}
    program: ">+>+<<<<<+."
    expect: {output: "", error: tape}

  - name: cell-zero-is-on-the-tape
    about: Coming back to cell 0 is no fault.
    level: dialect
    requires: {tape: [error, grow], min_cells: 3}
    program: ",>+>+<<."
    input: "A"
    expect: {output: "A"}

  - name: cancelled-moves-still-fault
    about: "'<>' in cell 0 leaves the tape, although it ends on it."
    hint: Opposite moves are cancelled before the pointer is checked.
    level: dialect
    requires: {tape: [error, grow]}
    program: ",.<>."
    input: "A"
    expect: {output: "A", error: tape}

  - name: scan-left-faults
    about: A scan that finds no zero before cell 0 is a fault.
    hint: A fast scan does not check for the end of the tape.
    level: dialect
    requires: {tape: [error, grow], min_cells: 3}
    program: "+>+>+[<]+."
    expect: {output: "", error: tape}

  - name: multiply-left-faults
    about: A multiply loop that runs and reaches left of cell 0 is a fault.
    hint: The offsets of an optimized loop are not checked.
    level: dialect
    requires: {tape: [error, grow]}
    program: ",[-<+>]+."
    input: "A"
    expect: {output: "", error: tape}

  - name: fault-comes-in-its-turn
    about: A loop writes on every turn until the one that leaves the tape.
    hint: A range check was moved ahead of output that comes before the fault.
    level: dialect
    requires: {tape: [error, grow], min_cells: 3}
    program: ",>,>,[.<]+."
    input: "ABC"
    expect: {output: "CBA", error: tape}

  - name: skipped-multiply-touches-nothing
    about: A multiply loop with a zero counter never visits its targets.
    hint: An optimized loop touches its targets even when the counter is zero.
    level: dialect
    requires: {tape: [error, grow]}
    program: ",[-<<<+>>>],."
    input_hex: "0041"
    expect: {output: "A"}

  - name: skipped-move-is-no-fault
    about: Moves in a loop that never runs are no fault.
    hint: The pointer's range is checked at compile time, without regard to what runs.
    level: dialect
    requires: {tape: [error, grow]}
    program: "[<<<],."
    input: "A"
    expect: {output: "A"}

  - name: right-end-faults
    about: A walk to the right meets the end of a bounded tape.
    level: dialect
    requires: {tape: error}
    program: "+[>+]"
    expect: {output: "", error: tape}

  - name: long-move-right-faults
    about: A walk by sevens cannot jump over the end of a bounded tape.
    hint: The check looks for the pointer being exactly the tape's size.
    level: dialect
    requires: {tape: error}
    program: "+[>>>>>>>+]"
    expect: {output: "", error: tape}

  - name: last-cell-is-on-the-tape
    about: Cell 4 is the last of 5.
    level: dialect
    requires: {tape: error, tape_size: 5}
    program: ">>>>,."
    input: "A"
    expect: {output: "A"}

  - name: past-the-last-cell-faults
    about: There is no cell 5 on a tape of 5.
    level: dialect
    requires: {tape: error, tape_size: 5}
    program: ">>>>,.>+."
    input: "A"
    expect: {output: "A", error: tape}

  - name: cell-30000-faults
    about: There is no cell 30,000 on a tape of 30,000.
    level: dialect
    requires: {tape: error, tape_size: 30000}
    program: [{repeat: 29999, text: ">"}, ",.>+."]
    input: "A"
    expect: {output: "A", error: tape}

  - name: scan-right-faults
    about: A scan that finds no zero before the right end is a fault.
    hint: A fast scan does not check for the end of the tape.
    level: dialect
    requires: {tape: error, tape_size: 4}
    program: "+>+>+>+<<<[>]+."
    expect: {output: "", error: tape}

  - name: multiply-right-faults
    about: A multiply loop that runs and reaches past the last cell is a fault.
    hint: The offsets of an optimized loop are not checked.
    level: dialect
    requires: {tape: error, tape_size: 3}
    program: ">>,[->+<]+."
    input: "A"
    expect: {output: "", error: tape}

  - name: grows-past-65536
    about: An endless tape has a cell 65,536 that is not cell 0.
    hint: Growing the tape must keep the cells and the pointer, clear the new part, and cover the whole move.
    level: dialect
    requires: {tape: [grow, infinite]}
    program:
      - ","
      - {repeat: 65536, text: ">"}
      - {repeat: 48, text: "+"}
      - "."
      - {repeat: 65536, text: "<"}
      - "."
    input: "A"
    expect: {output: "0A"}

  - name: grows-under-a-scan
    about: A scan stops on the first cell that was never used.
    hint: Growing the tape must keep the cells and the pointer, clear the new part, and cover the whole move.
    level: dialect
    requires: {tape: [grow, infinite]}
    program: [{repeat: 4095, text: "+>"}, ",", {repeat: 4095, text: "<"}, "[>]<."]
    input: "A"
    expect: {output: "A"}

  - name: left-of-zero-is-fresh
    about: An infinite tape has a zero cell left of cell 0.
    hint: Growing the tape must keep the cells and the pointer, clear the new part, and cover the whole move.
    level: dialect
    requires: {tape: infinite}
    program: [",<", {repeat: 48, text: "+"}, ".>."]
    input: "A"
    expect: {output: "0A"}

  - name: far-left-is-fresh
    about: Cell -65,536 is neither cell 0 nor a fault.
    hint: Growing the tape must keep the cells and the pointer, clear the new part, and cover the whole move.
    level: dialect
    requires: {tape: infinite}
    program:
      - ","
      - {repeat: 65536, text: "<"}
      - {repeat: 48, text: "+"}
      - "."
      - {repeat: 65536, text: ">"}
      - "."
    input: "A"
    expect: {output: "0A"}

  - name: left-is-not-the-far-right
    about: Cell -1 is not cell 29,999.
    hint: A negative index counts from the end of the array.
    level: dialect
    requires: {tape: infinite}
    program: ["<,", {repeat: 30000, text: ">"}, ",", {repeat: 30000, text: "<"}, "."]
    input: "AB"
    expect: {output: "A"}

  - name: cells-survive-growth-to-the-left
    about: 5,000 cells left of cell 0 keep what was put in them.
    hint: Growing the tape must keep the cells and the pointer, clear the new part, and cover the whole move.
    level: dialect
    requires: {tape: infinite}
    program: ["<", {repeat: 5000, text: ",<"}, ">[.>]"]
    input: [{repeat: 1000, text: "abcde"}]
    expect: {output: [{repeat: 1000, text: "edcba"}]}

  - name: multiply-into-the-far-left
    about: A loop can add to a negative cell that the pointer has never visited.
    hint: The tape grows for moves, but not for the offsets of an optimized loop.
    level: dialect
    requires: {tape: infinite}
    program:
      - "++[-"
      - {repeat: 5000, text: "<"}
      - "+"
      - {repeat: 5000, text: ">"}
      - "]"
      - {repeat: 5000, text: "<"}
      - {repeat: 48, text: "+"}
      - "."
    expect: {output: "2"}
