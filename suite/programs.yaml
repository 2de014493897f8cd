# Small whole programs.
rank: 90
hint: "Several features meet here: fix the failures in the other topics first."
shares_run: true
cases:
  - name: hello-world
    about: Prints a greeting from a table of multiples of ten.
    requires: {min_cells: 8}
    program:
      - "++++++++++[>+++++++>++++++++++>+++++++++++>++++>+++>+++++++++>+<<<<<<<-]"
      - ">++.>+.>--..+++.>++++.>++.>---.<<<.+++.------.<-.>>>+.>>."
    expect: {output: "Hello, World!\n"}

  - name: hello-world-with-comments
    about: The same greeting, among prose and line breaks.
    requires: {min_cells: 8}
    program: |
      [ A greeting, with notes.
        This loop never runs, so it may use commas, full stops, <angles>,
        plus-and-minus signs (+/-) and even [nested [brackets]]. ]

      +++++ +++++          ten turns
      [
        > +++++ ++         cell 1 reaches 70
        > +++++ +++++      cell 2 reaches 100
        > +++++ +++++ +    cell 3 reaches 110
        > ++++             cell 4 reaches 40
        > +++              cell 5 reaches 30
        > +++++ ++++       cell 6 reaches 90
        > +                cell 7 reaches 10
        <<<<< << -
      ]

      > ++ .               H
      > + .                e
      > -- . .             l twice
      +++ .                o
      > ++++ .             comma
      > ++ .               space
      > --- .              W
      <<< .                o
      +++ .                r
      ----- - .            l
      < - .                d
      >>> + .              exclamation mark
      >> .                 line end
    expect: {output: "Hello, World!\n"}

  - name: hello-world-with-scans
    about: Builds its letters in a row of cells that it walks with scans.
    requires: {min_cells: 8}
    program:
      - ">+>+>+>+>+[<]>"
      - "[>]>++++++++++[-<<[++++++++++<]>[>]>]"
      - "<<[<]>+++.>.>+++++++.>+++++++.>++++++++++."
    expect: {output: "hello"}

  - name: hello-world-with-wrapping
    about: Reaches its letters by overflowing 8-bit cells.
    level: dialect
    requires: {cell_bits: 8, min_cells: 3}
    program: ["++++++++[->", {repeat: 41, text: "+"}, ">", {repeat: 45, text: "+"}, "<<]>.>+."]
    expect: {output: "Hi"}

  - name: alphabet
    about: Counts through the capital letters.
    requires: {min_cells: 3}
    program: "+++++++++++++[->+++++>++<<]>>[-<.+>]"
    expect: {output: "ABCDEFGHIJKLMNOPQRSTUVWXYZ"}

  - name: reverse
    about: Reverses input up to a full stop.
    requires: {min_cells: 10}
    program:
      - ">,"
      - {repeat: 46, text: "-"}
      - "["
      - {repeat: 46, text: "+"}
      - ">,"
      - {repeat: 46, text: "-"}
      - "]<[.<]"
    input: "stressed."
    expect: {output: "desserts"}

  - name: upper-case
    about: Turns letters into capitals up to a full stop.
    program:
      - ","
      - {repeat: 46, text: "-"}
      - "["
      - {repeat: 14, text: "+"}
      - ".,"
      - {repeat: 46, text: "-"}
      - "]"
    input: "quiet."
    expect: {output: "QUIET"}

  - name: count-bytes
    about: Counts the bytes before a full stop.
    requires: {min_cells: 2}
    program:
      - ","
      - {repeat: 46, text: "-"}
      - "[>+<,"
      - {repeat: 46, text: "-"}
      - "]>"
      - {repeat: 48, text: "+"}
      - "."
    input: "seventy."
    expect: {output: "7"}

  - name: sum-of-digits
    about: Adds up digits until a 0, and prints the total as a character.
    requires: {min_cells: 2}
    program: [",", {repeat: 48, text: "-"}, "[[->+<],", {repeat: 48, text: "-"}, "]>."]
    input: "999999920"
    expect: {output: "A"}

  - name: triangle
    about: Draws rows of one to four stars.
    requires: {min_cells: 6}
    program:
      - {repeat: 42, text: "+"}
      - ">++++++++++>++++"
      - "[->+[->+>+<<]>[-<+>]>[-<<<<<.>>>>>]<<<<.>]"
    expect: {output: "*\n**\n***\n****\n"}

  - name: fibonacci
    about: Prints the first six Fibonacci numbers.
    requires: {min_cells: 4}
    program:
      - "++++++>>+<<"
      - "[->>"
      - {repeat: 48, text: "+"}
      - "."
      - {repeat: 48, text: "-"}
      - "<[->>+<<]>[-<+>>+<]>[-<+>]<<<]"
    expect: {output: "112358"}

  - name: factorial
    about: Multiplies 5, 4, 3, 2 and 1 to get 120, the letter x.
    requires: {min_cells: 4}
    program: [",", {repeat: 48, text: "-"}, ">+<", "[>[->+<]>[-<<[->+>>+<<<]>>>[-<<<+>>>]<]<<-]>."]
    input: "5"
    expect: {output: "x"}

  - name: decimal
    about: Prints the code of a byte as two digits, dividing by ten.
    requires: {min_cells: 6}
    program:
      - ",>++++++++++<"
      - "[->>>>+<<<->+<[>-]>[->>[-<<<+>>>]>+<<]<<<]"
      - ">>>>>"
      - {repeat: 48, text: "+"}
      - ".<"
      - {repeat: 48, text: "+"}
      - "."
    input: "W"
    expect: {output: "87"}

  - name: minimum
    about: Finds the smaller of two bytes by counting both down.
    requires: {min_cells: 5}
    program: [",>,<", "[->>+<[->>>+<<-]>[->]<<<]>>>>."]
    input: "qK"
    expect: {output: "K"}

  - name: run-length-decoder
    about: Expands pairs of a count and a letter, until a count of 0.
    requires: {min_cells: 2}
    program: [",", {repeat: 48, text: "-"}, "[>,<[->.<],", {repeat: 48, text: "-"}, "]"]
    input: "3a1b4c0"
    expect: {output: "aaabcccc"}
