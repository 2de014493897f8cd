# Input and output are raw bytes.
hint: Read and write single raw bytes, with no decoding, translation or trimming.
cases:
  - name: printable-in-and-out
    about: Every printable character but the space passes through.
    program: [{repeat: 94, text: ",."}]
    input: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    expect:
      output: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

  - name: digits-are-bytes
    about: Digits in the input are characters, not a number.
    hint: Input is parsed as a number.
    program: ",.,.,."
    input: "123"
    expect: {output: "123"}

  - name: line-feed-out
    about: Byte 10 is written as it is.
    hint: Standard output is in text mode, and turns LF into CR LF.
    requires: {min_cells: 2}
    program: ",.>++++++++++.<."
    input: "A"
    expect: {output: "A\nA"}

  - name: line-feed-in
    about: A line end is read as byte 10.
    hint: Input is read by lines, and the line end is dropped.
    program: [",", {repeat: 55, text: "+"}, "."]
    input: "\n"
    expect: {output: "A"}

  - name: blanks-are-input
    about: Reading does not skip spaces, tabs or line ends.
    hint: Input is read with a call that skips white space, such as scanf(" %c") or cin >>.
    program: ",.,.,.,."
    input: " \t\nx"
    expect: {output: " \t\nx"}

  - name: several-lines
    about: Input goes on after a line end, and after an empty line.
    hint: Only one line of input is read, or an empty line is taken for the end.
    program: ",.,,.,,,."
    input: "a\nb\n\nc"
    expect: {output: "abc"}

  - name: rest-of-line-is-kept
    about: Each read takes one byte, and leaves the rest of the line.
    hint: Each ',' reads a whole line and keeps its first byte.
    program: ",.,.,."
    input: "abc\n"
    expect: {output: "abc"}

  - name: trailing-blanks-out
    about: Blanks at the end of the output are written.
    hint: Output is trimmed before it is printed.
    requires: {min_cells: 2}
    program: [",.>", {repeat: 32, text: "+"}, ".."]
    input: "A"
    expect: {output: "A  "}

  - name: no-line-feed-added
    about: Output that has no line end arrives, and gets none.
    hint: The last partial line is not flushed at exit, or a line end is added to it.
    requires: {min_cells: 2}
    program: ",.>++++++++++.<+."
    input: "A"
    expect: {output: "A\nB"}

  - name: unread-input
    about: A program may end before its input does.
    program: ",."
    input: "ABCDEF"
    expect: {output: "A"}

  - name: input-is-not-echoed
    about: Reading prints nothing.
    hint: "',' prints a prompt or an echo."
    program: ",,,."
    input: "xyA"
    expect: {output: "A"}

  - name: input-is-not-code
    about: Commands in the input are data.
    program: [{repeat: 8, text: ",."}]
    input: "+-<>[].,"
    expect: {output: "+-<>[].,"}

  - name: format-characters-out
    about: "'%' and '\\' are written as they are."
    hint: Output is passed to printf as its format.
    program: [{repeat: 6, text: ",."}]
    input: "%s\\n%%"
    expect: {output: "%s\\n%%"}

  - name: carriage-return-in
    about: CR LF in the input is two bytes.
    hint: Standard input is in text mode, and turns CR LF into LF.
    level: robust
    program: [",", {repeat: 52, text: "+"}, ".,", {repeat: 56, text: "+"}, "."]
    input: "\r\n"
    expect: {output: "AB"}

  - name: carriage-return-out
    about: Byte 13 is written as it is.
    level: robust
    requires: {min_cells: 2}
    program: [",.>", {repeat: 13, text: "+"}, ".<."]
    input: "A"
    expect: {output: "A\rA"}

  - name: nul-is-written
    about: "'.' on a zero cell writes byte 0."
    hint: Output is handled as a C string.
    level: robust
    program: ".,."
    input: "A"
    expect: {output_hex: "0041"}

  - name: nul-in
    about: Byte 0 in the input is stored, and is not the end.
    hint: Input is handled as a C string, or 0 is taken for the end of input.
    level: robust
    program: ["+,", {repeat: 48, text: "+"}, ".,."]
    input_hex: "0041"
    expect: {output: "0A"}

  - name: control-bytes-in
    about: Bytes 3, 4 and 26 in the input are data.
    hint: Standard input is in text mode, or control keys are given a meaning.
    level: robust
    program:
      - {repeat: 3, text: ",++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++."}
    input_hex: "03041a"
    expect: {output: "CDZ"}

  - name: high-byte-is-one-byte
    about: A cell of 200 is written as one byte, not as a character.
    hint: Output is encoded as UTF-8 text; write raw bytes.
    level: robust
    program: ",."
    input_hex: "c8"
    expect: {output_hex: "c8"}

  - name: high-byte-out
    about: A cell that was counted up to 128 is written as one byte.
    hint: Output is encoded as UTF-8 text; write raw bytes.
    level: robust
    program: [{repeat: 128, text: "+"}, "."]
    expect: {output_hex: "80"}

  - name: high-byte-in
    about: Byte 200 is read as 200.
    hint: Input is decoded as text; read raw bytes.
    level: robust
    program: [",", {repeat: 135, text: "-"}, "."]
    input_hex: "c8"
    expect: {output: "A"}

  - name: utf-8-in-is-two-reads
    about: A two-byte character takes two reads.
    hint: Input is decoded as text; read raw bytes.
    level: robust
    program: [",", {repeat: 130, text: "-"}, ".,", {repeat: 103, text: "-"}, "."]
    input_hex: "c3a9"
    expect: {output: "AB"}

  - name: utf-8-out-passes-through
    about: Bytes that form a UTF-8 character are written as they are.
    hint: Each byte is encoded again as a character.
    level: robust
    program: [{repeat: 195, text: "+"}, ".", {repeat: 26, text: "-"}, "."]
    expect: {output_hex: "c3a9"}

  - name: byte-ff-is-not-eof
    about: Byte 255 in the input is not its end.
    hint: The result of getchar is stored in a char before it is compared with EOF.
    level: robust
    program: ",.,."
    input_hex: "ff41"
    expect: {output_hex: "ff41"}

  - name: all-bytes-out
    about: All 256 byte values can be written.
    level: robust
    program: [".", {repeat: 255, text: "+."}]
    expect:
      output:
        - {repeat: 1, hex: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}
        - {repeat: 1, hex: "202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f"}
        - {repeat: 1, hex: "404142434445464748494a4b4c4d4e4f505152535455565758595a5b5c5d5e5f"}
        - {repeat: 1, hex: "606162636465666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f"}
        - {repeat: 1, hex: "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f"}
        - {repeat: 1, hex: "a0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebf"}
        - {repeat: 1, hex: "c0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedf"}
        - {repeat: 1, hex: "e0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff"}

  - name: all-bytes-through
    about: All 256 byte values pass from input to output.
    level: robust
    program: [{repeat: 256, text: ",."}]
    input:
      - {repeat: 1, hex: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}
      - {repeat: 1, hex: "202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f"}
      - {repeat: 1, hex: "404142434445464748494a4b4c4d4e4f505152535455565758595a5b5c5d5e5f"}
      - {repeat: 1, hex: "606162636465666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f"}
      - {repeat: 1, hex: "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f"}
      - {repeat: 1, hex: "a0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebf"}
      - {repeat: 1, hex: "c0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedf"}
      - {repeat: 1, hex: "e0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff"}
    expect:
      output:
        - {repeat: 1, hex: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}
        - {repeat: 1, hex: "202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f"}
        - {repeat: 1, hex: "404142434445464748494a4b4c4d4e4f505152535455565758595a5b5c5d5e5f"}
        - {repeat: 1, hex: "606162636465666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f"}
        - {repeat: 1, hex: "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f"}
        - {repeat: 1, hex: "a0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebf"}
        - {repeat: 1, hex: "c0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedf"}
        - {repeat: 1, hex: "e0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff"}

  - name: wide-cell-writes-its-low-byte
    about: A wide cell of 321 is written as 65.
    hint: The whole cell is written as a character code instead of its low 8 bits.
    level: dialect
    requires: {cell_bits: [16, 32, 64]}
    program: [{repeat: 321, text: "+"}, "."]
    expect: {output: "A"}

  - name: read-replaces-a-wide-cell
    about: A read clears the high bits of a wide cell.
    hint: Only the low byte of the cell is stored.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<", {repeat: 256, text: "+"}, ",", {repeat: 65, text: "-"}, "[>]>>."]
    input: "ZNA"
    expect: {output: "Z"}

  - name: read-is-unsigned
    about: Byte 200 is 200 in a wide cell, not a negative number.
    hint: Input bytes are sign-extended.
    level: dialect
    requires: {cell_bits: [16, 32, 64], min_cells: 4}
    program: [">>,>,<<<,", {repeat: 200, text: "-"}, "[>]>>."]
    input_hex: "5a4ec8"
    expect: {output: "Z"}

  - name: output-fills-a-buffer
    about: Exactly 4,096 bytes of output all arrive.
    hint: A byte is lost or repeated where a buffer fills up, or the last part is not flushed.
    level: robust
    requires: {min_cells: 2}
    program: [",>", {repeat: 64, text: "+"}, "[-<", {repeat: 64, text: "."}, ">]"]
    input: "A"
    expect: {output: [{repeat: 4096, text: "A"}]}

  - name: long-output
    about: 70,000 bytes of output arrive in order.
    hint: A byte is lost or repeated where a buffer fills up, or the last part is not flushed.
    level: robust
    requires: {min_cells: 4}
    program:
      - ",>,>"
      - {repeat: 100, text: "+"}
      - "[->"
      - {repeat: 100, text: "+"}
      - "[-<<<...>....>>]<]"
    input: "ab"
    expect: {output: [{repeat: 10000, text: "aaabbbb"}]}

  - name: long-input
    about: 70,000 bytes of input arrive in order.
    hint: A byte is lost or repeated where a buffer fills up, or the last part is not flushed.
    level: robust
    requires: {min_cells: 3}
    program: [">", {repeat: 100, text: "+"}, "[->", {repeat: 100, text: "+"}, "[-<<,,,,,,,.>>]<]"]
    input: [{repeat: 5000, text: "abcdefghijklmn"}]
    expect: {output: [{repeat: 5000, text: "gn"}]}
