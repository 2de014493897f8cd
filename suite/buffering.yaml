# Input and output that pass through buffers, and prompts.
rank: 45
hint: A byte is lost or repeated where the output buffer fills up, or its last part is not flushed at exit.
cases:
  - name: output-257
    about: 257 bytes of output with no line end all arrive.
    level: robust
    program: [",>", {repeat: 4, text: "+"}, "[-<", {repeat: 64, text: "."}, ">]", "<", "+."]
    input: "A"
    expect: {output: [{repeat: 256, text: "A"}, "B"]}

  - name: output-1025
    about: 1,025 bytes of output with no line end all arrive.
    level: robust
    program: [",>", {repeat: 16, text: "+"}, "[-<", {repeat: 64, text: "."}, ">]", "<", "+."]
    input: "A"
    expect: {output: [{repeat: 1024, text: "A"}, "B"]}

  - name: output-4096
    about: 4,096 bytes of output with no line end all arrive.
    level: robust
    program:
      [",>", {repeat: 63, text: "+"}, "[-<", {repeat: 64, text: "."}, ">]", "<",
       {repeat: 63, text: "."}, "+."]
    input: "A"
    expect: {output: [{repeat: 4095, text: "A"}, "B"]}

  - name: output-4097
    about: 4,097 bytes of output with no line end all arrive.
    level: robust
    program: [",>", {repeat: 64, text: "+"}, "[-<", {repeat: 64, text: "."}, ">]", "<", "+."]
    input: "A"
    expect: {output: [{repeat: 4096, text: "A"}, "B"]}

  - name: output-8193
    about: 8,193 bytes of output with no line end all arrive.
    level: robust
    program:
      [",>", {repeat: 4, text: "+"}, "[->", {repeat: 32, text: "+"}, "[-<<",
       {repeat: 64, text: "."}, ">>]<]", "<", "+."]
    input: "A"
    expect: {output: [{repeat: 8192, text: "A"}, "B"]}

  - name: output-65537
    about: 65,537 bytes of output with no line end all arrive.
    level: robust
    program:
      [",>", {repeat: 32, text: "+"}, "[->", {repeat: 32, text: "+"}, "[-<<",
       {repeat: 64, text: "."}, ">>]<]", "<", "+."]
    input: "A"
    expect: {output: [{repeat: 65536, text: "A"}, "B"]}

  - name: long-output
    about: 70,000 bytes of output arrive in order.
    level: robust
    program:
      [",>,>", {repeat: 100, text: "+"}, "[->", {repeat: 100, text: "+"}, "[-<<<...>....>>]<]"]
    input: "ab"
    expect: {output: [{repeat: 10000, text: "aaabbbb"}]}

  - name: many-lines-out
    about: 2,000 lines and a last one with no line end all arrive.
    level: robust
    program:
      [",>", {repeat: 10, text: "+"}, ">", {repeat: 40, text: "+"}, "[->", {repeat: 50, text: "+"},
       "[-<<<..>.>>]<]<<."]
    input: "a"
    expect: {output: [{repeat: 2000, text: "aa\n"}, "a"]}

  - name: input-257
    about: The last of 257 bytes on one line of input arrives.
    hint: &input-257 Input is read into a buffer of fixed size, or a byte is lost or repeated where it is refilled.
    level: robust
    program: [">", {repeat: 4, text: "+"}, "[-<", {repeat: 64, text: ","}, ">]<.,."]
    input: [{repeat: 255, text: "a"}, "bc"]
    expect: {output: "bc"}

  - name: input-1025
    about: The last of 1,025 bytes on one line of input arrives.
    hint: *input-257
    level: robust
    program: [">", {repeat: 16, text: "+"}, "[-<", {repeat: 64, text: ","}, ">]<.,."]
    input: [{repeat: 1023, text: "a"}, "bc"]
    expect: {output: "bc"}

  - name: input-4097
    about: The last of 4,097 bytes on one line of input arrives.
    hint: *input-257
    level: robust
    program: [">", {repeat: 64, text: "+"}, "[-<", {repeat: 64, text: ","}, ">]<.,."]
    input: [{repeat: 4095, text: "a"}, "bc"]
    expect: {output: "bc"}

  - name: long-input
    about: 70,000 bytes of input arrive in order.
    hint: *input-257
    level: robust
    requires: {min_cells: 3}
    program: [">", {repeat: 100, text: "+"}, "[->", {repeat: 100, text: "+"}, "[-<<,,,,,,,.>>]<]"]
    input: [{repeat: 5000, text: "abcdefghijklmn"}]
    expect: {output: [{repeat: 5000, text: "gn"}]}

  - name: many-lines-in
    about: 2,000 lines of input arrive in order.
    hint: *input-257
    level: robust
    program: [">", {repeat: 40, text: "+"}, "[->", {repeat: 50, text: "+"}, "[-<<,.,,>>]<]"]
    input: [{repeat: 1000, text: "ab\ncd\n"}]
    expect: {output: [{repeat: 1000, text: "ac"}]}

  - name: copy-10000
    about: Reads and writes may take turns 10,000 times.
    hint: *input-257
    level: robust
    program: [">", {repeat: 100, text: "+"}, "[->", {repeat: 100, text: "+"}, "[-<<,.>>]<]"]
    input: [{repeat: 2000, text: "abcde"}]
    expect: {output: [{repeat: 2000, text: "abcde"}]}

  - name: long-unread-input
    about: A program may leave 70,000 bytes of input unread.
    hint: *input-257
    level: robust
    requires: {input: real}
    program: ",."
    input: [{repeat: 70000, text: "a"}]
    expect: {output: "a"}

  - name: prompt
    about: A prompt with no line end shows before the read waits.
    hint: &prompt Output is not flushed before a read, or all input is read before the program starts, so a person sees no prompt.
    level: robust
    program: [{repeat: 63, text: "+"}, ".,.,"]
    input: "y\n"
    expect: {output: "?y", prompt: "?"}

  - name: prompt-after-a-line
    about: The part of a prompt after its last line end shows too.
    hint: *prompt
    level: robust
    program: [{repeat: 65, text: "+"}, ".>", {repeat: 10, text: "+"}, ".<--.,.,"]
    input: "y\n"
    expect: {output: "A\n?y", prompt: "A\n?"}

  - name: prompt-from-a-loop
    about: A prompt that is written in a loop shows before a read in another loop.
    hint: *prompt
    level: robust
    program: [{repeat: 62, text: "+"}, ">+++[-<.>]++[->,<]<+."]
    input: "y\n"
    expect: {output: ">>>?", prompt: ">>>"}
